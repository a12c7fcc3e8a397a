import { InputError } from "@ihtc/basics";
import { Dealer } from "zeromq";
import { connectAddress } from "./endpoint.ts";
import { decode, type Envelope, encode, MAX_FRAME_BYTES, type Unreadable } from "./framing.ts";
import type { WorkerKey } from "./keys.ts";
import { type CoordinatorMessage, coordinatorMessage, type WorkerMessage } from "./messages.ts";

export interface ConnectionHandlers {
  readonly onConnect: () => void;
  readonly onMessage: (incoming: Envelope<CoordinatorMessage> | Unreadable) => void;
  /** The coordinator knows our key is not on its allow-list. */
  readonly onDenied: () => void;
  /** The other end hung up during the handshake, as a coordinator with other keys does. */
  readonly onHandshakeError: () => void;
  readonly onError: (error: unknown) => void;
}

/** A worker's end of the connection. ZeroMQ keeps trying to connect in the background until it is closed. */
export class Connection {
  private readonly dealer: Dealer;

  constructor(endpoint: string, id: string, key: WorkerKey | undefined, handlers: ConnectionHandlers) {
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

  /** Never waits, and drops the message if there is no connection. */
  send(envelope: Envelope<WorkerMessage>): void {
    if (!this.dealer.closed) this.dealer.send(encode(envelope)).catch(() => {});
  }

  /** What has been sent may take `lingerMs` more to leave. */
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

  private async receive({ onMessage }: ConnectionHandlers): Promise<void> {
    for await (const frames of this.dealer) {
      // One message may have been read just before the close. Handling it would restart the worker's timer.
      if (!this.dealer.closed) onMessage(decode(frames, coordinatorMessage));
    }
  }
}
