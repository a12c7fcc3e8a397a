import { sha256 } from "@ihtc/disk";
import { LRUCache } from "lru-cache";
import { unpack } from "../protocol/framing.ts";
import type { Job } from "../protocol/messages.ts";

const CACHE_BYTES = 256 * 2 ** 20;

/** A job's instance and the pieces of its shipped files, by their SHA-256. */
export type Inputs = ReadonlyMap<string, Buffer>;

interface Download {
  readonly bytes: Promise<Buffer>;
  readonly resolve: (bytes: Buffer) => void;
  /** The latest heartbeat at the time when it was last asked for. */
  askedAfterBeat: number;
}

/** Fetches what jobs need from the coordinator, once however many need it, and keeps it in memory. */
export class Downloads {
  private readonly pending = new Map<string, Download>();
  private readonly cache = new LRUCache<string, Buffer>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (bytes) => bytes.length + 1,
  });

  constructor(
    private readonly ask: (sha256: string) => void,
    private readonly currentBeat: () => number,
  ) {}

  async inputsOf(job: Job): Promise<Inputs> {
    return new Map(
      await Promise.all(hashesOf(job).map(async (hash) => [hash, await this.get(hash)] as const)),
    );
  }

  /** Bytes that do not have the promised hash are ignored, and so fetched again. */
  receive(hash: string, gzip: Buffer | undefined): void {
    const download = this.pending.get(hash);
    const bytes = download && gzip && unpack(gzip);
    if (!bytes || sha256(bytes) !== hash) return;
    this.pending.delete(hash);
    this.cache.set(hash, bytes);
    download.resolve(bytes);
  }

  /** Asks again for what was lost on the way, if one of these jobs still needs it. */
  askAgain(answeredBeat: number, jobs: readonly Job[]): void {
    if (this.pending.size === 0) return;
    const needed = new Set(jobs.flatMap(hashesOf));
    for (const [hash, download] of this.pending) {
      if (!needed.has(hash)) this.pending.delete(hash);
      else if (download.askedAfterBeat < answeredBeat) {
        download.askedAfterBeat = this.currentBeat();
        this.ask(hash);
      }
    }
  }

  private get(hash: string): Buffer | Promise<Buffer> {
    const known = this.cache.get(hash) ?? this.pending.get(hash)?.bytes;
    if (known) return known;
    let resolve!: Download["resolve"];
    const bytes = new Promise<Buffer>((settle) => {
      resolve = settle;
    });
    this.pending.set(hash, { bytes, resolve, askedAfterBeat: this.currentBeat() });
    this.ask(hash);
    return bytes;
  }
}

function hashesOf({ instance, files }: Job): string[] {
  return [instance, ...files.flatMap(({ pieces }) => pieces)];
}
