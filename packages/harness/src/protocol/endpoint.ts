import { InputError } from "@ihtc/files";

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

/** The address by which other machines reach a bound endpoint. */
export function reachableAt(bound: string, hostname: string): string {
  return bound.replace(/^tcp:\/\/(0\.0\.0\.0|\[::\]):/, `tcp://${hostname}:`);
}
