import { lstat, mkdtemp, rmdir, unlink } from "node:fs/promises";
import { connect } from "node:net";
import { hostname, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { InputError, type Warn } from "@ihtc/basics";
import { Context, Reply, Router } from "zeromq";
import { bindAddress, checkEndpoint, socketFileOf } from "./endpoint.ts";
import { decode, type Envelope, encode, MAX_FRAME_BYTES, type Unreadable } from "./framing.ts";
import type { CoordinatorKeys } from "./keys.ts";
import { type CoordinatorMessage, type WorkerMessage, workerMessage } from "./messages.ts";
import { toLine } from "./pipe.ts";
import { toZ85 } from "./z85.ts";

/** What came from one worker, which is known by the id of its pipe, or the hex of its ZeroMQ routing id. */
export type Incoming = { readonly from: string } & (Envelope<WorkerMessage> | Unreadable);

type Arrival = readonly [from: string, frames: Buffer[]];

const MAX_BATCH = 256;
const ADDRESS_ADVICE = ". Give an IP address or an interface rather than a host name, or 0.0.0.0 for all";
const SOCKET_NAME = "coordinator";

/** The coordinator's end of the connection: pipes to the workers that it starts, and perhaps a socket for others. */
export class Listener {
  // ZeroMQ has one authentication handler per context.
  private readonly context = new Context();
  private readonly pipes = new Map<string, Writable>();
  private readonly fromPipes: Arrival[] = [];
  private router?: Router;
  private authenticator?: Reply;
  private folder?: string;

  /** `onBatch` gets all that has arrived, so that one commit can serve many messages. */
  constructor(
    private readonly onBatch: (batch: Iterable<Incoming>) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Listens in a folder that only this user can enter, and returns the endpoint. */
  async bindPrivate(): Promise<string> {
    // A socket's path has room for about 100 bytes, which a cluster's TMPDIR may use up.
    const temporary = resolve(tmpdir());
    const parent = Buffer.byteLength(temporary) < 70 ? temporary : "/tmp";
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
    if (socketFile) await checkPathIsFree(socketFile);
    if (keys) {
      this.authenticator = new Reply({ context: this.context, linger: 0 });
      await this.authenticator.bind("inproc://zeromq.zap.01");
      authenticate(this.authenticator, keys, warn).catch(() => this.authenticator?.close());
    }
    const address = await bindAddress(endpoint, hostname());
    const umask = process.umask(0o077);
    try {
      return await this.bind(address, keys);
    } finally {
      process.umask(umask);
    }
  }

  /** Adds a worker that reads from `output`. The caller passes on what it writes, and closes it at the end. */
  addPipe(uid: string, output: Writable): { receive: (frames: Buffer[]) => void; close: () => void } {
    this.pipes.set(uid, output);
    const flush = (): void => {
      if (this.fromPipes.length > 0) this.onBatch(decodeEach(this.fromPipes.splice(0)));
    };
    return {
      receive: (frames) => {
        if (this.fromPipes.push([uid, frames]) === 1) setImmediate().then(flush);
      },
      close: () => {
        flush();
        this.pipes.delete(uid);
      },
    };
  }

  /** Never waits. A router drops what is for a worker that it does not have, which the protocol allows for. */
  send(to: string, envelope: Envelope<CoordinatorMessage>): void {
    const pipe = this.pipes.get(to);
    if (pipe) pipe.write(toLine(envelope));
    else this.router?.send([Buffer.from(to, "hex"), ...encode(envelope)]).catch(() => {});
  }

  async close(): Promise<void> {
    this.router?.close();
    this.router = undefined;
    this.authenticator?.close();
    if (!this.folder) return;
    // Not rm(): once that has looked at a socket, Node 20 misreads symbolic links in the next import.
    await unlink(join(this.folder, SOCKET_NAME)).catch(() => {});
    await rmdir(this.folder).catch(() => {});
  }

  private async bind(endpoint: string, keys?: CoordinatorKeys): Promise<string> {
    const router = new Router({
      context: this.context,
      handover: true,
      sendTimeout: 0,
      linger: 0,
      maxMessageSize: MAX_FRAME_BYTES,
      ipv6: endpoint.includes("["),
      // Closes the connections of machines that have vanished.
      tcpKeepalive: 1,
      tcpKeepaliveIdle: 60,
      // Should the authenticator ever fail, an enforced domain makes ZeroMQ let nobody in, rather than everybody.
      ...(keys && {
        curveServer: true,
        curveSecretKey: keys.secretKey,
        zapDomain: "ihtc",
        zapEnforceDomain: true,
      }),
    });
    this.router = router;
    try {
      await router.bind(endpoint);
    } catch (error) {
      const hint = (error as NodeJS.ErrnoException).code === "ENODEV" ? ADDRESS_ADVICE : "";
      throw new InputError(`Cannot listen on ${endpoint}: ${(error as Error).message}${hint}`);
    }
    this.receive(router).catch(this.onError);
    return router.lastEndpoint ?? endpoint;
  }

  private async receive(router: Router): Promise<void> {
    for await (const first of router) {
      const batch = [first];
      while (batch.length < MAX_BATCH && !router.closed && router.readable)
        batch.push(await router.receive());
      this.onBatch(decodeEach(batch.map(([id, ...frames]) => [id.toString("hex"), frames])));
      // A busy socket answers without waiting, which would starve timers, signals and the pipes.
      await setImmediate();
    }
  }
}

/** One at a time, so that each is garbage before the next is parsed. That keeps the heap small. */
function* decodeEach(batch: readonly Arrival[]): Generator<Incoming> {
  for (const [from, frames] of batch) yield { from, ...decode(frames, workerMessage) };
}

/** Answers ZeroMQ's question, at each handshake, whether a key may come in (the ZAP protocol). */
async function authenticate(authenticator: Reply, keys: CoordinatorKeys, warn: Warn): Promise<void> {
  for await (const [version, requestId, , address, , mechanism, key] of authenticator) {
    const isAllowed = mechanism.toString() === "CURVE" && keys.allows(toZ85(key));
    if (!isAllowed) warn(`Turned away a worker at ${address}: its key is not on the allow-list`);
    await authenticator.send([version, requestId, isAllowed ? "200" : "400", "", "", ""]);
  }
}

/** ZeroMQ deletes whatever is at the path that it binds to. Only a dead socket may go that way. */
async function checkPathIsFree(path: string): Promise<void> {
  const found = await lstat(path).catch(() => undefined);
  if (!found) return;
  if (!found.isSocket())
    throw new InputError(`Cannot listen on ipc://${path}: a file of that name is in the way`);
  const isLive = await new Promise<boolean>((answer) => {
    const probe = connect(path, () => {
      probe.destroy();
      answer(true);
    }).on("error", () => answer(false));
  });
  if (isLive) throw new InputError(`Cannot listen on ipc://${path}: another program is listening there`);
}
