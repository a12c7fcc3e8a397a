import { lookup } from "node:dns/promises";
import { InputError } from "@ihtc/basics";

const TCP = /^tcp:\/\/([\w.*-]+|\[[\w:.%]+\]):(\d{1,5}|\*)$/;

/** The path behind an `ipc://` endpoint. Abstract sockets (`@name`) have none, and no permissions either. */
export function socketFileOf(endpoint: string): string | undefined {
  return /^ipc:\/\/([^@*].*)$/.exec(endpoint)?.[1];
}

/** Any user of a machine can reach its TCP ports, loopback included, so only a socket file goes without keys. */
export function checkEndpoint(endpoint: string, hasKeys: boolean, keyFlag: string): void {
  if (socketFileOf(endpoint)) return;
  const port = TCP.exec(endpoint)?.[2];
  if (!port || Number(port) > 65535) {
    throw new InputError(`"${endpoint}" is not an endpoint. Write tcp://HOST:PORT or ipc://PATH`);
  }
  if (!hasKeys) {
    throw new InputError(
      `${endpoint} needs keys, to keep strangers out. Run ihtc keygen, then pass ${keyFlag}`,
    );
  }
}

/**
 * The endpoint with an IPv6 address for its host name, if that has no other. ZeroMQ looks a name up in one
 * family only, and would keep trying in silence.
 */
export async function connectAddress(endpoint: string): Promise<string> {
  const [, host, port] = TCP.exec(endpoint) ?? [];
  const address = host && (await onlyIpv6Address(host));
  return address ? `tcp://[${address}]:${port}` : endpoint;
}

/** To listen on all of a machine's addresses takes IPv6, if its name leads workers there. `[::]` serves both. */
export async function bindAddress(endpoint: string, hostname: string): Promise<string> {
  const [, host, port] = TCP.exec(endpoint) ?? [];
  if (host === "localhost") return `tcp://127.0.0.1:${port}`;
  if (host !== "0.0.0.0" && host !== "*") return connectAddress(endpoint);
  return (await onlyIpv6Address(hostname)) ? `tcp://[::]:${port}` : endpoint;
}

async function onlyIpv6Address(host: string): Promise<string | undefined> {
  const found = host.startsWith("[") ? [] : await lookup(host, { all: true }).catch(() => []);
  return found.every(({ family }) => family === 6) ? found[0]?.address : undefined;
}

/** The address by which other machines reach a bound endpoint. */
export function reachableAt(bound: string, hostname: string): string {
  return bound.replace(/^tcp:\/\/(0\.0\.0\.0|\[::\]):/, `tcp://${hostname}:`);
}
