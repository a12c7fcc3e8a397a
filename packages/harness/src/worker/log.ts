import { MAX_LOG_BYTES } from "../protocol/limits.ts";

const END_BYTES = MAX_LOG_BYTES / 2;

/** What a solver prints. Of more than `MAX_LOG_BYTES`, the start and the end are kept. */
export class Log {
  private readonly head = Buffer.alloc(END_BYTES);
  private headLength = 0;
  private readonly tail: Buffer[] = [];
  private tailLength = 0;
  private length = 0;

  add(chunk: Buffer): void {
    this.length += chunk.length;
    const copied = chunk.copy(this.head, this.headLength);
    this.headLength += copied;
    if (copied === chunk.length) return;
    this.tail.push(chunk.subarray(copied));
    this.tailLength += chunk.length - copied;
    if (this.tailLength > 2 * END_BYTES) {
      this.tail.splice(0, this.tail.length, this.end());
      this.tailLength = END_BYTES;
    }
  }

  bytes(): Buffer {
    const leftOut = this.length - MAX_LOG_BYTES;
    const gap = Buffer.from(leftOut > 0 ? `\n[ihtc left out ${leftOut} bytes here]\n` : "");
    return Buffer.concat([this.head.subarray(0, this.headLength), gap, this.end()]);
  }

  private end(): Buffer {
    return Buffer.concat(this.tail).subarray(-END_BYTES);
  }
}
