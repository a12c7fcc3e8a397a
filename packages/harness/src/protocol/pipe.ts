// The protocol on a pair of pipes. Each message is one line: the protocol's name, then each frame in base64.
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { decode, type Envelope, encode, PROTOCOL } from "./framing.ts";
import type { Route } from "./link.ts";
import { coordinatorMessage } from "./messages.ts";

/** A line that begins with this is a worker's warning, for the coordinator to show. */
export const WARNING = "ihtc-warning ";

export function toLine(envelope: Envelope<unknown>): string {
  const [protocol, ...frames] = encode(envelope);
  return `${protocol} ${frames.map((frame) => Buffer.from(frame).toString("base64")).join(" ")}\n`;
}

/** Undefined for a line that is no message, such as the output of a login script. */
export function framesOfLine(line: string): Buffer[] | undefined {
  if (!line.startsWith(`${PROTOCOL} `)) return undefined;
  const [protocol, ...frames] = line.split(" ");
  return [Buffer.from(protocol), ...frames.map((frame) => Buffer.from(frame, "base64"))];
}

export function pipeRoute(input: Readable, output: Writable): Route {
  const lines = createInterface({ input });
  return {
    name: "the other end of its pipe",
    connect({ onConnect, onMessage }) {
      const onLine = (line: string): void => onMessage(decode(framesOfLine(line) ?? [], coordinatorMessage));
      lines.on("line", onLine);
      queueMicrotask(onConnect);
      return { send: (envelope) => output.write(toLine(envelope)), close: () => lines.off("line", onLine) };
    },
  };
}
