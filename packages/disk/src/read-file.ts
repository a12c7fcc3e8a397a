import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { checkFileSize } from "@ihtc/basics";
import { explainingFileErrors } from "./file-error.ts";

const PIPE_CHUNK_BYTES = 64 * 1024;

/** Reads a whole file or pipe, but never more than the size limit. */
export function readFileBytes(path: string): Uint8Array {
  return explainingFileErrors(path, "read", () => {
    const descriptor = openSync(path, "r");
    try {
      return readToEnd(descriptor, path);
    } finally {
      closeSync(descriptor);
    }
  });
}

function readToEnd(descriptor: number, path: string): Uint8Array {
  // After a plain stat of a pipe, Node 20 fails to follow symbolic links in the next import().
  const size = Number(fstatSync(descriptor, { bigint: true }).size);
  checkFileSize(size, path);
  // A pipe gives no size, so the buffer grows until the end comes or the limit is passed.
  let buffer = Buffer.alloc(size > 0 ? size + 1 : PIPE_CHUNK_BYTES);
  let length = 0;
  for (;;) {
    const read = readSync(descriptor, buffer, length, buffer.length - length, null);
    if (read === 0) return buffer.subarray(0, length);
    length += read;
    checkFileSize(length, path);
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
  }
}
