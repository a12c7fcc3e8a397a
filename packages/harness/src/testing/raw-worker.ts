import { randomUUID } from "node:crypto";
import { gzipSync } from "node:zlib";
import { solverBuild } from "@ihtc/solver";
import { onTestFinished } from "vitest";
import { Dealer } from "zeromq";
import { encode } from "../protocol/framing.ts";
import type { CoordinatorMessage, Job, Profile } from "../protocol/messages.ts";
import { ward } from "./ward.ts";

/** A real socket whose every message is up to the test. */
export class RawWorker {
  private readonly dealer = new Dealer({ linger: 0, routingId: randomUUID() });
  private readonly unread: CoordinatorMessage[] = [];
  private beat = 0;
  readonly disconnected = new Promise((resolve) => this.dealer.events.on("disconnect", resolve));

  constructor(
    endpoint: string,
    private readonly profile: Partial<Profile> = {},
  ) {
    this.dealer.connect(endpoint);
    onTestFinished(() => this.dealer.close());
  }

  sendFrames(...frames: (string | Buffer)[]): Promise<void> {
    return this.dealer.send(frames);
  }

  send(message: object, ...files: Buffer[]): Promise<void> {
    return this.dealer.send(encode({ message, files }));
  }

  sendHeartbeat(...jobs: Job[]): Promise<void> {
    const usual = {
      name: "raw",
      host: "here",
      cpu: "cpu",
      node: "20",
      solverBuild,
      slots: 1,
      allowsCommands: false,
    };
    const leases = jobs.map(({ lease }) => lease);
    return this.send({
      type: "heartbeat",
      beat: ++this.beat,
      profile: { ...usual, ...this.profile },
      leases,
    });
  }

  /** Once the answer is here, the coordinator has dealt with everything that was sent before. */
  async beatAndWait(...jobs: Job[]): Promise<void> {
    await this.sendHeartbeat(...jobs);
    while ((await this.next("heartbeat")).beat !== this.beat);
  }

  async takeJob(): Promise<Job> {
    await this.sendHeartbeat();
    return (await this.next("run")).job;
  }

  /** Reports a feasible solution, unless told otherwise, and waits for the release. */
  async report(
    { lease }: Job,
    fields: object = {},
    file: Buffer = gzipSync(ward.solutionFile),
  ): Promise<void> {
    await this.send(
      { type: "result", lease, seconds: 1, exitStatus: 0, errorOutput: "", search: null, ...fields },
      file,
    );
    while ((await this.next("release")).lease !== lease);
  }

  async next<Type extends CoordinatorMessage["type"]>(
    type: Type,
  ): Promise<CoordinatorMessage & { type: Type }> {
    for (;;) {
      const index = this.unread.findIndex((message) => message.type === type);
      if (index >= 0) return this.unread.splice(index, 1)[0] as CoordinatorMessage & { type: Type };
      const [, body] = await this.dealer.receive();
      this.unread.push(JSON.parse(String(body)));
    }
  }
}
