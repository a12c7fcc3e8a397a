import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { shellWords } from "@ihtc/basics";
import type { WorkerProcess } from "../coordinator/worker-process.ts";

/** Answers begin with this, which tells them from whatever a login script prints. */
const ANSWER = "ihtc-answer ";

/**
 * `receive` stores the bytes that follow on standard input. They get their name only once they are all there,
 * so several shells may receive one file at once. After any failure it exits, or the rest would be read as commands.
 */
const FUNCTIONS = `
cache=\${XDG_CACHE_HOME:-$HOME/.cache}/ihtc
answer() { printf '\\n${ANSWER}%s\\n' "$*"; }
has() { [ -f "$cache/$1" ] && [ $(wc -c < "$cache/$1") -eq "$2" ]; }
fail() { echo "Cannot store a file in $cache" >&2; exit 1; }
receive() {
  part=$3
  trap 'rm -f "$cache/$part"' EXIT
  trap 'exit 1' HUP PIPE TERM
  (umask 077 && mkdir -p "$cache/\${1%/*}" && : > "$cache/$part") || fail
  answer ready
  head -c "$2" > "$cache/$part" && has "$part" "$2" && chmod 700 "$cache/$part" || fail
  has "$1" "$2" || mv -f "$cache/$part" "$cache/$1" || fail
  rm -f "$cache/$part"
  answer received
}
`;

/**
 * A POSIX shell on another machine, which reads commands from its standard input. A shell may read ahead,
 * so nothing is sent after a command until that has answered. Once the shell has ended, every call rejects.
 */
export class RemoteShell {
  /** The last line that was no answer, such as the reason why an account has no shell. */
  lastRemark = "";
  private readonly answers = new EventEmitter();
  private readonly ended = new AbortController();

  /** `onActivity` hears of each command, answer and piece of a file, and whether an answer is then due. */
  constructor(
    private readonly ssh: WorkerProcess,
    private readonly onActivity: (isAnswerDue: boolean) => void,
  ) {
    ssh.on("text", (line) => {
      if (line.startsWith(ANSWER)) this.answers.emit("answer", line.slice(ANSWER.length));
      this.lastRemark = line.startsWith(ANSWER) ? "" : line || this.lastRemark;
    });
    const end = (): void => this.ended.abort();
    ssh.ended.then(end, end);
    ssh.write(FUNCTIONS);
  }

  /** The first line that the command prints. `$cache` is the cache's folder. */
  output(command: string): Promise<string> {
    return this.ask(`answer "$({ ${command}; } </dev/null)"`);
  }

  /** Whether the cache has all of these files, whole. */
  async has(files: readonly { path: string; size: number }[]): Promise<boolean> {
    const checks = files.map(({ path, size }) => `has ${shellWords([path])} ${size}`);
    return (await this.output(`${checks.join(" && ")} && echo yes`)) === "yes";
  }

  /** Puts a file into the cache. */
  async send(path: string, size: number, chunks: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<void> {
    await this.ask(`receive ${shellWords([path])} ${size} part-${randomUUID()}`);
    const writeAll = async (): Promise<void> => {
      for await (const chunk of chunks) {
        this.ended.signal.throwIfAborted();
        this.onActivity(true);
        await this.ssh.write(chunk);
      }
    };
    await Promise.all([this.nextAnswer(), writeAll()]);
  }

  /** Gives the shell's input and output to a program. */
  exec(command: string): void {
    this.onActivity(true);
    this.ssh.write(`exec ${command}\n`);
  }

  private ask(command: string): Promise<string> {
    this.ssh.write(`${command}\n`);
    return this.nextAnswer();
  }

  private async nextAnswer(): Promise<string> {
    this.onActivity(true);
    const [answer] = await once(this.answers, "answer", { signal: this.ended.signal });
    this.onActivity(false);
    return answer;
  }
}
