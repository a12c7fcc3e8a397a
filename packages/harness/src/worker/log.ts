import { MAX_LOG_BYTES } from "../protocol/limits.ts";

const END_BYTES = MAX_LOG_BYTES / 2;

/** What a solver prints. Of more than `MAX_LOG_BYTES`, the start and the end are kept. */
export class Log {
  private chunks: Buffer[] = [];
  private stored = 0;
  private printed = 0;

  add(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.stored += chunk.length;
    this.printed += chunk.length;
    if (this.stored <= 4 * MAX_LOG_BYTES) return;
    this.chunks = this.ends();
    this.stored = MAX_LOG_BYTES;
  }

  bytes(): Buffer {
    const [start, end] = this.ends();
    const leftOut = this.printed - MAX_LOG_BYTES;
    const gap = Buffer.from(leftOut > 0 ? `\n[ihtc left out ${leftOut} bytes here]\n` : "");
    return Buffer.concat([start, gap, end]);
  }

  private ends(): Buffer[] {
    const all = Buffer.concat(this.chunks);
    return [all.subarray(0, END_BYTES), all.subarray(END_BYTES).subarray(-END_BYTES)];
  }
}
