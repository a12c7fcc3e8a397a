import { randomUUID } from "node:crypto";
import { InputError } from "@ihtc/basics";
import { Dealer } from "zeromq";
import { checkEndpoint, connectAddress } from "./endpoint.ts";
import { decode, type Envelope, encode, MAX_FRAME_BYTES } from "./framing.ts";
import type { WorkerKey } from "./keys.ts";
import type { Link, LinkHandlers, Route } from "./link.ts";
import { coordinatorMessage, type WorkerMessage } from "./messages.ts";

/** The route to a coordinator's socket. */
export function socketRoute(endpoint: string, key?: WorkerKey): Route {
  checkEndpoint(endpoint, key !== undefined, "--key FILE");
  // The coordinator knows a worker by this id, over any number of connections.
  const id = randomUUID();
  return { name: endpoint, connect: (handlers) => new Connection(endpoint, id, key, handlers) };
}

/** ZeroMQ keeps trying to connect in the background until it is closed. */
class Connection implements Link {
  private readonly dealer: Dealer;

  constructor(endpoint: string, id: string, key: WorkerKey | undefined, handlers: LinkHandlers) {
    this.dealer = new Dealer({
      routingId: id,
      // Nothing is queued while the coordinator is away: the worker itself resends what matters.
      immediate: true,
      sendTimeout: 0,
      linger: 0,
      reconnectInterval: 100,
      reconnectMaxInterval: 2000,
      maxMessageSize: MAX_FRAME_BYTES,
      ...(key && {
        curveServerKey: key.coordinatorKey,
        curvePublicKey: key.publicKey,
        curveSecretKey: key.secretKey,
      }),
    });
    this.dealer.events.on("handshake", handlers.onConnect);
    this.dealer.events.on("handshake:error:auth", handlers.onDenied);
    this.dealer.events.on("handshake:error:protocol", handlers.onHandshakeError);
    this.dealer.events.on("handshake:error:other", handlers.onHandshakeError);
    this.connect(endpoint).catch(handlers.onError);
    this.receive(handlers).catch(handlers.onError);
  }

  send(envelope: Envelope<WorkerMessage>): void {
    if (!this.dealer.closed) this.dealer.send(encode(envelope)).catch(() => {});
  }

  close(lingerMs = 0): void {
    if (this.dealer.closed) return;
    this.dealer.linger = lingerMs;
    this.dealer.close();
  }

  private async connect(endpoint: string): Promise<void> {
    const address = await connectAddress(endpoint);
    if (this.dealer.closed) return;
    try {
      this.dealer.ipv6 = address.includes("[");
      this.dealer.connect(address);
    } catch (error) {
      throw new InputError(`Cannot connect to ${endpoint}: ${(error as Error).message}`);
    }
  }

  private async receive({ onMessage }: LinkHandlers): Promise<void> {
    for await (const frames of this.dealer) {
      // One message may have been read just before the close. Handling it would restart the worker's timer.
      if (!this.dealer.closed) onMessage(decode(frames, coordinatorMessage));
    }
  }
}
