import { gzipSync } from "node:zlib";
import { sha256 } from "@ihtc/disk";
import type { CodeFile } from "@ihtc/store";
import type { Job } from "../protocol/messages.ts";
import type { Lease } from "./state.ts";

/** Files travel in pieces, so that a worker on a slow link keeps hearing from its coordinator. */
const PIECE_BYTES = 2 ** 20;

/** Describes runs to workers, and holds the pieces of shipped files that those descriptions name. */
export class Jobs {
  private readonly piecesOfFile = new Map<string, string[]>();
  private readonly packedPieces = new Map<string, Buffer>();

  /** With `sameSolver`, a worker may run a command whose files differ from the sweep's. */
  constructor(private readonly settings: Pick<Job, "sameSolver" | "setsThreadVariables">) {}

  jobOf({ attempt: { lease }, run: { config, instance, seed } }: Lease): Job {
    const { threads, timeLimit, moves, deadline, givenParams: params, command, program } = config;
    const { sameSolver, setsThreadVariables } = this.settings;
    return {
      ...{ lease, instance: instance.sha256, seed, threads, timeLimit, moves, deadline, params },
      ...{ command, program, env: config.env, memoryMb: config.memoryMb, sameSolver, setsThreadVariables },
      files: config.files.map((file) => ({
        path: file.path,
        executable: file.executable,
        pieces: this.cut(file),
      })),
    };
  }

  /** Undefined unless a job has named this piece. */
  pieceGzip(hash: string): Buffer | undefined {
    return this.packedPieces.get(hash);
  }

  private cut({ sha256: fileHash, bytes }: CodeFile): string[] {
    const known = this.piecesOfFile.get(fileHash);
    if (known) return known;
    const hashes: string[] = [];
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      const hash = sha256(piece);
      this.packedPieces.set(hash, gzipSync(piece, { level: 1 }));
      hashes.push(hash);
    }
    this.piecesOfFile.set(fileHash, hashes);
    return hashes;
  }
}
