import { createReadStream, statSync } from "node:fs";
import { machine, type } from "node:os";
import { InputError, shellWords } from "@ihtc/basics";
import pLimit from "p-limit";
import type { PortableWorker } from "./payload.ts";
import type { RemoteShell } from "./remote-shell.ts";

/** Prints "yes" under a Node that `engines` in package.json allows. */
const VERSION_CHECK = `const [major, minor] = process.versions.node.split(".").map(Number);
if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) console.log("yes")`;
const INSTALL_NODE = "Install Node 20.19, 22.12 or later there, on the PATH of ssh commands";

/** Node is about 100 MB. Hosts take turns, so that those with a shared home folder find it there already. */
const inTurn = pLimit(3);

/**
 * Sends a host what it lacks, and returns the shell command that starts the worker there.
 * Throws an InputError if the user must install something. `onSend` hears what is about to be sent.
 */
export async function install(
  shell: RemoteShell,
  { files, entry }: PortableWorker,
  onSend: (what: string) => void,
): Promise<string> {
  const node = (await suits(shell, "node")) ? "node" : await installNode(shell, onSend);
  if (!(await shell.has(files.map(({ path, bytes }) => ({ path, size: bytes.length }))))) {
    onSend("the worker");
    for (const { path, bytes } of files) await shell.send(path, bytes.length, [bytes]);
  }
  return `${node} ${inCache(entry)}`;
}

async function installNode(shell: RemoteShell, onSend: (what: string) => void): Promise<string> {
  const [theirs, ours] = [await shell.output("uname -sm"), `${type()} ${machine()}`];
  if (theirs !== ours) {
    throw new InputError(`It has no suitable Node, and ours is for ${ours}, not ${theirs}. ${INSTALL_NODE}`);
  }
  const { size } = statSync(process.execPath);
  const path = `node-${process.version}-${process.platform}-${process.arch}-${size}/node`;
  const sendIfMissing = async (): Promise<void> => {
    if (await shell.has([{ path, size }])) return;
    onSend(`Node ${process.versions.node}`);
    await shell.send(path, size, createReadStream(process.execPath, { highWaterMark: 2 ** 18 }));
  };
  if (!(await shell.has([{ path, size }]))) await inTurn(sendIfMissing);
  if (await suits(shell, inCache(path))) return inCache(path);
  const reason = await shell.output(`${inCache(path)} --version 2>&1`);
  throw new InputError(`It has no suitable Node, and ours does not run there (${reason}). ${INSTALL_NODE}`);
}

async function suits(shell: RemoteShell, node: string): Promise<boolean> {
  return (await shell.output(`${node} ${shellWords(["-e", VERSION_CHECK])} 2>/dev/null`)) === "yes";
}

function inCache(path: string): string {
  return `"$cache"/${shellWords([path])}`;
}
