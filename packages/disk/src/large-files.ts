// For files that are too large to hold in memory.

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { explainingFileErrors } from "./file-error.ts";

/** A file that is read piece by piece. The caller closes it. */
export class OpenFile {
  readonly length: number;
  private readonly descriptor: number;

  constructor(private readonly path: string) {
    this.descriptor = explainingFileErrors(path, "read", () => openSync(path, "r"));
    this.length = Number(fstatSync(this.descriptor, { bigint: true }).size);
  }

  /** As for an array of bytes, the piece is shorter at the end of the file. */
  subarray(start: number, end: number): Buffer {
    const bytes = Buffer.allocUnsafe(end - start);
    const read = explainingFileErrors(this.path, "read", () =>
      readSync(this.descriptor, bytes, 0, bytes.length, start),
    );
    return bytes.subarray(0, read);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

export function* chunksOf(path: string, size: number): Generator<Buffer> {
  const file = new OpenFile(path);
  try {
    for (let start = 0; start < file.length; start += size) yield file.subarray(start, start + size);
  } finally {
    file.close();
  }
}
