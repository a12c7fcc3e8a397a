import type { Envelope, Unreadable } from "./framing.ts";
import type { CoordinatorMessage, WorkerMessage } from "./messages.ts";

/** How a worker reaches its coordinator: by a ZeroMQ socket, or by its own standard input and output. */
export interface Route {
  /** Where it leads, for messages. */
  readonly name: string;
  connect(handlers: LinkHandlers): Link;
}

/** A worker's end of one connection. */
export interface Link {
  /** Never waits, and drops the message if there is no connection. */
  send(envelope: Envelope<WorkerMessage>): void;
  /** What has been sent may take `lingerMs` more to leave. */
  close(lingerMs?: number): void;
}

export interface LinkHandlers {
  readonly onConnect: () => void;
  readonly onMessage: (incoming: Envelope<CoordinatorMessage> | Unreadable) => void;
  /** The worker's key is not on the coordinator's allow-list. */
  readonly onDenied: () => void;
  /** The other end hung up during the handshake, as a coordinator with other keys does. */
  readonly onHandshakeError: () => void;
  readonly onError: (error: unknown) => void;
}
