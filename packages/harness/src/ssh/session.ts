import { InputError, shellWords } from "@ihtc/basics";
import { orderOf, type SweepContext } from "../coordinator/options.ts";
import type { Site } from "../coordinator/site.ts";
import { type ProcessEnd, WorkerProcess } from "../coordinator/worker-process.ts";
import type { SshHost } from "./hosts.ts";
import { install } from "./install.ts";
import type { PortableWorker } from "./payload.ts";
import { RemoteShell } from "./remote-shell.ts";

export interface SessionPlan {
  readonly host: SshHost;
  readonly site: Site;
  readonly worker: PortableWorker;
  readonly onSend: (what: string) => void;
  readonly onWorking: () => void;
}

export interface SessionEnd {
  readonly reason: string;
  /** `dropped` is the end of a working link. `refused` will happen again until the user does something. */
  readonly kind: "dropped" | "refused" | "failed";
}

/** How long a host may be silent before its worker has started. */
const SETUP_SECONDS = 60;
/** However short the lease, a link may be silent for this long. */
const MIN_PATIENCE_SECONDS = 5;
/** The exit status of ssh for its own errors, and for a command that was killed. */
const SSH_ERROR = 255;
/** The exit status of a worker that cannot do what it is asked, such as pinning cores. */
const WORKER_ERROR = 2;
const REFUSAL = /Permission denied|Host key verification failed|Too many authentication|Could not resolve/;

/** Logs in to a host, installs the worker, and lets it work until `stop` or a failure. */
export async function runSession(
  context: SweepContext,
  plan: SessionPlan,
  stop: AbortSignal,
): Promise<SessionEnd> {
  const { host, site, worker, onSend, onWorking } = plan;
  const patience = Math.max(context.coordinator.leaseSeconds, MIN_PATIENCE_SECONDS);
  const slots = host.slots ?? context.options.slots;
  const order = JSON.stringify({ ...orderOf(context), name: host.name, slots, patience });
  const ssh = new WorkerProcess(context, site, sshCommand(host, patience), { SSH_ASKPASS_REQUIRE: "never" });

  let isWorking = false;
  let ourEnd: SessionEnd | undefined;
  const abandon = (kind: SessionEnd["kind"], reason: string): void => {
    ourEnd ??= { kind, reason };
    ssh.kill();
  };
  const silence = new Watchdog((seconds) =>
    abandon(isWorking ? "dropped" : "failed", `No answer for ${seconds} s`),
  );
  const onStop = (): void => (isWorking ? ssh.stop() : ssh.kill());
  stop.addEventListener("abort", onStop);
  ssh.on("message", () => silence.allow(patience));
  ssh.once("message", () => {
    isWorking = true;
    // What a login printed says nothing about a later failure.
    ssh.errorOutput = "";
    onWorking();
  });

  const shell = new RemoteShell(ssh, (isAnswerDue) =>
    isAnswerDue ? silence.allow(SETUP_SECONDS) : silence.stop(),
  );
  install(shell, worker, onSend).then(
    (command) => shell.exec(`${command} ${shellWords([order])}`),
    // If ssh has ended, its own words say why.
    (error) =>
      error.name === "AbortError" ||
      abandon(error instanceof InputError ? "refused" : "failed", error.message),
  );
  try {
    const processEnd = await ssh.ended;
    const end = ourEnd ?? explain(processEnd, ssh.errorOutput || shell.lastRemark, isWorking, host);
    await context.lifetime.attempt(() => context.coordinator.evict(ssh.uid, end.reason));
    return end;
  } finally {
    silence.stop();
    stop.removeEventListener("abort", onStop);
  }
}

/** Only what a link for data needs is set here. Keys, host keys and jump hosts follow the user's own settings. */
function sshCommand({ name }: SshHost, patience: number): string[] {
  const options = [
    "BatchMode=yes",
    "RemoteCommand=none",
    "ClearAllForwardings=yes",
    // A shared connection is used if there is one, but none is left behind.
    "ControlMaster=no",
    // With these, ssh ends by itself if the coordinator is killed while the network is down.
    "ConnectTimeout=20",
    `ServerAliveInterval=${Math.ceil(patience)}`,
  ];
  // Every login shell can start sh, which gets all else on its input.
  return ["ssh", "-T", "-x", ...options.flatMap((option) => ["-o", option]), "--", name, "/bin/sh"];
}

function explain(
  { status, signal }: ProcessEnd,
  errorOutput: string,
  wasWorking: boolean,
  host: SshHost,
): SessionEnd {
  const lines = errorOutput.split("\n").map((line) =>
    line
      .replace(/\p{Cc}/gu, " ")
      .trim()
      .replace(/\.$/, ""),
  );
  const said = lines.filter(Boolean).slice(-3).join(". ");
  if (wasWorking) {
    const isLink = status === 0 || status === SSH_ERROR || signal !== null;
    return { kind: isLink ? "dropped" : "failed", reason: said || "The worker or its link has ended" };
  }
  if (status === SSH_ERROR && REFUSAL.test(said)) {
    return { kind: "refused", reason: `${said}. Make "ssh ${host.name} true" work without asking anything` };
  }
  return {
    kind: status === WORKER_ERROR ? "refused" : "failed",
    reason: said || `ssh ended with ${signal ?? `status ${status}`} before the worker started`,
  };
}

class Watchdog {
  private timer?: NodeJS.Timeout;

  constructor(private readonly onTimeout: (seconds: number) => void) {}

  /** Starts the wait again. */
  allow(seconds: number): void {
    this.stop();
    this.timer = setTimeout(() => this.onTimeout(seconds), seconds * 1000).unref();
  }

  stop(): void {
    clearTimeout(this.timer);
  }
}
