import { lstat, mkdtemp, rmdir, unlink } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError, type Warn } from "@ihtc/model";
import { Context, Reply, Router } from "zeromq";
import { checkEndpoint, socketFileOf } from "./endpoint.ts";
import { decode, type Envelope, encode, MAX_FRAME_BYTES, type Unreadable } from "./framing.ts";
import type { CoordinatorKeys } from "./keys.ts";
import { type CoordinatorMessage, type WorkerMessage, workerMessage } from "./messages.ts";
import { toZ85 } from "./z85.ts";

/** What came from one worker, which is known by the hex of its ZeroMQ routing id. */
export type Incoming = { readonly from: string } & (Envelope<WorkerMessage> | Unreadable);

const MAX_BATCH = 256;
const SOCKET_NAME = "coordinator";

/** The coordinator's end of the wire: one ROUTER, bound to a private socket file and perhaps to the network. */
export class Listener {
  // ZeroMQ has one authentication handler per context.
  private readonly context = new Context();
  private readonly router = new Router({
    context: this.context,
    handover: true,
    sendTimeout: 0,
    linger: 500,
    maxMessageSize: MAX_FRAME_BYTES,
    // Closes the connections of machines that have vanished.
    tcpKeepalive: 1,
    tcpKeepaliveIdle: 60,
  });
  private gate?: Reply;
  private folder?: string;

  /** Listens in a folder that only this user can enter, and returns the endpoint. Call it first. */
  async bindPrivate(): Promise<string> {
    // A socket's path has room for about 100 bytes, which a cluster's TMPDIR may use up.
    const parent = Buffer.byteLength(tmpdir()) < 70 ? tmpdir() : "/tmp";
    try {
      this.folder = await mkdtemp(join(parent, "ihtc-"));
    } catch (error) {
      throw new InputError(`Cannot use the temporary folder: ${(error as Error).message}. Set TMPDIR`);
    }
    return this.bind(`ipc://${join(this.folder, SOCKET_NAME)}`);
  }

  /** Listens where the user asks, and returns the endpoint with any `*` port filled in. */
  async bindPublic(endpoint: string, keys: CoordinatorKeys | undefined, warn: Warn): Promise<string> {
    checkEndpoint(endpoint, keys !== undefined, "--keys DIR");
    const socketFile = socketFileOf(endpoint);
    if (socketFile) await checkVacant(socketFile);
    if (keys) await this.requireKeys(keys, warn);
    const umask = process.umask(0o077);
    try {
      this.router.ipv6 = endpoint.includes("[");
      return await this.bind(endpoint);
    } finally {
      process.umask(umask);
    }
  }

  /** Yields whatever has arrived, so that one commit can serve many messages. Ends on `close`. */
  async *batches(): AsyncGenerator<Incoming[]> {
    for await (const first of this.router) {
      const batch = [first];
      while (batch.length < MAX_BATCH && !this.router.closed && this.router.readable) {
        batch.push(await this.router.receive());
      }
      yield batch.map(([id, ...frames]) => ({ from: id.toString("hex"), ...decode(frames, workerMessage) }));
    }
  }

  /** Never waits. A message for a worker that is away is dropped, which the protocol allows for. */
  send(to: string, envelope: Envelope<CoordinatorMessage>): void {
    if (!this.router.closed) this.router.send([Buffer.from(to, "hex"), ...encode(envelope)]).catch(() => {});
  }

  async close(): Promise<void> {
    this.router.close();
    this.gate?.close();
    if (!this.folder) return;
    // Not rm(): once that has looked at a socket, Node 20 misreads symbolic links in the next import.
    await unlink(join(this.folder, SOCKET_NAME)).catch(() => {});
    await rmdir(this.folder).catch(() => {});
  }

  private async bind(endpoint: string): Promise<string> {
    try {
      await this.router.bind(endpoint);
    } catch (error) {
      throw new InputError(`Cannot listen on ${endpoint}: ${(error as Error).message}`);
    }
    return this.router.lastEndpoint ?? endpoint;
  }

  /** Socket options hold for later binds only, so the private endpoint stays as it is. */
  private async requireKeys(keys: CoordinatorKeys, warn: Warn): Promise<void> {
    this.gate = new Reply({ context: this.context, linger: 0 });
    await this.gate.bind("inproc://zeromq.zap.01");
    // Should the gate ever fail, an enforced domain makes ZeroMQ admit nobody, rather than everybody.
    guard(this.gate, keys, warn).catch(() => this.gate?.close());
    this.router.zapDomain = "ihtc";
    this.router.zapEnforceDomain = true;
    this.router.curveServer = true;
    this.router.curveSecretKey = keys.secretKey;
  }
}

/** Answers ZeroMQ's question, at each handshake, whether a key may come in (the ZAP protocol). */
async function guard(gate: Reply, keys: CoordinatorKeys, warn: Warn): Promise<void> {
  for await (const [version, requestId, , address, , mechanism, key] of gate) {
    const admitted = mechanism.toString() === "CURVE" && keys.admits(toZ85(key));
    if (!admitted) warn(`Turned away a worker at ${address}: its key is not on the allow-list`);
    await gate.send([version, requestId, admitted ? "200" : "400", "", "", ""]);
  }
}

/** ZeroMQ deletes whatever is at the path that it binds to. Only a dead socket may go that way. */
async function checkVacant(path: string): Promise<void> {
  const found = await lstat(path).catch(() => undefined);
  if (!found) return;
  if (!found.isSocket())
    throw new InputError(`Cannot listen on ipc://${path}: a file of that name is in the way`);
  const isLive = await new Promise<boolean>((resolve) => {
    const probe = connect(path, () => {
      probe.destroy();
      resolve(true);
    }).on("error", () => resolve(false));
  });
  if (isLive) throw new InputError(`Cannot listen on ipc://${path}: another program is listening there`);
}
