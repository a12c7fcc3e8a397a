import { counted, formatDuration } from "@ihtc/basics";
import type { SweepOptions } from "@ihtc/harness";
import type { SweepProgress } from "@ihtc/store";
import { SingleBar } from "cli-progress";
import { BAR_STYLE, note, warn } from "./output.ts";

/** Off a terminal, progress is a plain line now and then. */
const LOG_INTERVAL_MS = 30_000;

const BAR_OPTIONS = {
  ...BAR_STYLE,
  format: "{bar} {text}",
  // Cuts a long line itself, rather than changing the terminal's mode.
  linewrap: true,
};

type DisplayHooks = Required<Pick<SweepOptions, "onProgress" | "onNotice" | "onWarning">>;

/** Shows the progress of `run`, which passes the hooks on to its sweep. */
export async function withSweepDisplay<T>(run: (hooks: DisplayHooks) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return run({ onProgress: progressLogger(), onNotice: note, onWarning: warn });
  const bar = new SingleBar(BAR_OPTIONS);
  let latest: SweepProgress | undefined;
  const draw = (progress: SweepProgress): void => {
    latest = progress;
    const [ended, text] = [progress.done + progress.failed, describeProgress(progress)];
    if (!bar.isActive) bar.start(progress.runs, ended, { text });
    bar.setTotal(progress.runs);
    bar.update(ended, { text });
  };
  const aboveBar = (print: typeof note) => (message: string) => {
    bar.stop();
    print(message);
    if (latest) draw(latest);
  };
  return run({ onProgress: draw, onNotice: aboveBar(note), onWarning: aboveBar(warn) }).finally(() =>
    bar.stop(),
  );
}

function progressLogger(): DisplayHooks["onProgress"] {
  let loggedAt = performance.now();
  return (progress) => {
    if (performance.now() - loggedAt < LOG_INTERVAL_MS) return;
    loggedAt = performance.now();
    note(describeProgress(progress));
  };
}

function describeProgress(progress: SweepProgress): string {
  const { runs, done, failed, failedAttempts, running, workers, hosts, secondsLeft } = progress;
  return [
    `${done}/${runs} done`,
    failed > 0 && `${failed} failed`,
    failedAttempts > failed && counted(failedAttempts, "failed attempt"),
    workers > 0 ? `${running} running on ${counted(workers, "worker")}` : "waiting for workers",
    secondsLeft !== null && `${formatDuration(secondsLeft)} left`,
    hosts.length > 0 && `hosts: ${describeHosts(hosts)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** Those that are not working come first, since a terminal cuts a long line. */
function describeHosts(hosts: SweepProgress["hosts"]): string {
  return hosts
    .toSorted((a, b) => Number(a.state === "working") - Number(b.state === "working"))
    .map(
      ({ host, state, running, slots }) => `${host} ${state === "working" ? `${running}/${slots}` : state}`,
    )
    .join(", ");
}
