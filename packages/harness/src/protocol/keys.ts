import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@ihtc/basics";
import { readDocument } from "@ihtc/disk/documents";
import { curveKeyPair } from "zeromq";
import { z } from "zod";
import { isZ85Key } from "./z85.ts";

const key = z.string().refine(isZ85Key, "expected a key of 40 characters, as written by ihtc keygen");
const keyFile = z.object({
  version: z.literal(1),
  publicKey: key,
  secretKey: key,
  coordinatorKey: key.optional(),
});

export interface KeyPair {
  readonly publicKey: string;
  readonly secretKey: string;
}

/** All that a worker needs: its own pair, and the public key by which it knows the coordinator. */
export interface WorkerKey extends KeyPair {
  readonly coordinatorKey: string;
}

export interface CoordinatorKeys extends KeyPair {
  readonly allows: (workerPublicKey: string) => boolean;
}

const coordinatorFile = (folder: string): string => join(folder, "coordinator.key");
const allowList = (folder: string): string => join(folder, "allowed");

/**
 * Adds a key for each named worker to a key folder, and puts it on the allow-list. The coordinator's key
 * is made the first time. No key is ever replaced. Returns the private files that were written.
 */
export function generateKeys(folder: string, workerNames: readonly string[]): string[] {
  const workerFile = (name: string): string => join(folder, `${name}.key`);
  for (const name of workerNames) {
    if (!/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,63}$/u.test(name) || name.toLowerCase() === "coordinator") {
      throw new InputError(`"${name}" cannot name a worker's key. Use letters, digits, dots and dashes`);
    }
    if (existsSync(workerFile(name))) {
      throw new InputError(
        `${workerFile(name)} exists already. To add a key, give it another name with --worker`,
      );
    }
  }

  const written: string[] = [];
  const writePrivate = (path: string, keys: KeyPair): void => {
    writeFileSync(path, formatKeyFile(keys), { mode: 0o600, flag: "wx" });
    written.push(path);
  };
  try {
    const isNewFolder = !existsSync(folder);
    mkdirSync(allowList(folder), { recursive: true, mode: 0o700 });
    if (isNewFolder) writeFileSync(join(folder, ".gitignore"), "*\n", { mode: 0o600 });
    if (!existsSync(coordinatorFile(folder))) writePrivate(coordinatorFile(folder), curveKeyPair());
    const coordinator = readKeyFile(coordinatorFile(folder));
    for (const name of new Set(workerNames)) {
      const worker = newWorkerKey(coordinator);
      writePrivate(workerFile(name), worker);
      writeFileSync(join(allowList(folder), `${name}.pub`), `${worker.publicKey}\n`, { mode: 0o600 });
    }
  } catch (error) {
    throw new InputError(`${folder}: cannot write keys there: ${(error as Error).message}`);
  }
  return written;
}

export function newWorkerKey(coordinator: KeyPair): WorkerKey {
  return { ...curveKeyPair(), coordinatorKey: coordinator.publicKey };
}

export function formatKeyFile(keys: KeyPair): string {
  return `${JSON.stringify({ version: 1, ...keys }, null, 2)}\n`;
}

export function readWorkerKey(path: string): WorkerKey {
  const { publicKey, secretKey, coordinatorKey } = readKeyFile(path);
  if (!coordinatorKey) throw new InputError(`${path}: this is the coordinator's key. A worker needs its own`);
  return { publicKey, secretKey, coordinatorKey };
}

/** The allow-list is read at each handshake, so workers can be added while a sweep runs. */
export function readCoordinatorKeys(folder: string): CoordinatorKeys {
  if (!existsSync(coordinatorFile(folder))) {
    throw new InputError(`${folder}: not a folder with a coordinator.key. Make one with ihtc keygen`);
  }
  const { publicKey, secretKey } = readKeyFile(coordinatorFile(folder));
  if (allowedKeys(folder).length === 0) {
    throw new InputError(
      `${allowList(folder)}: no worker is allowed in. Add one with ihtc keygen --worker NAME`,
    );
  }
  return { publicKey, secretKey, allows: (workerKey) => allowedKeys(folder).includes(workerKey) };
}

function allowedKeys(folder: string): string[] {
  return orEmpty(() => readdirSync(allowList(folder)))
    .filter((name) => name.endsWith(".pub"))
    .flatMap((name) => orEmpty(() => [readFileSync(join(allowList(folder), name), "utf8").trim()]))
    .filter(isZ85Key);
}

/** What cannot be read lets nobody in. */
function orEmpty(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function readKeyFile(path: string): z.infer<typeof keyFile> {
  const keys = readDocument(path, keyFile);
  const file = statSync(path);
  if (file.isFile() && file.mode & 0o077) {
    throw new InputError(`${path}: other users can read or change this private key. Run chmod 600 on it`);
  }
  return keys;
}
