import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Usage } from "../protocol/messages.ts";

const HAS_PROC = existsSync("/proc/self/stat");
/** The unit of the times in /proc, whatever the kernel's own tick. */
const TICKS_PER_SECOND = 100;

interface ProcessStat {
  readonly pid: number;
  readonly hasEnded: boolean;
  readonly parent: number;
  readonly group: number;
  readonly session: number;
  readonly ownTicks: number;
  /** Of the children that it has waited for, and of theirs. */
  readonly childTicks: number;
}

/**
 * The processes under a supervisor, which leads their session and their group. Some leave the group, as
 * `timeout` does. Linux shows those, and what each uses, in /proc. Elsewhere only the group can be found.
 */
export class ProcessTree {
  /** For each process of the machine, whether it is in the tree. One that is not is looked at only once. */
  private isMember = new Map<number, boolean>();
  private ticks = 0;
  private peakKilobytes = 0;

  constructor(private readonly leader: number) {}

  get isEmpty(): boolean {
    return this.members().every(({ hasEnded }) => hasEnded);
  }

  /** The leader's group comes last, since the caller may be in it. */
  signal(signal: NodeJS.Signals): void {
    // A process that is being reaped shows the group 0 or -1, which to `kill` mean something else entirely.
    const groups = new Set(this.members().map(({ group }) => group));
    const others = [...groups].filter((group) => group > 1 && group !== this.leader);
    for (const group of [...others, this.leader]) {
      try {
        process.kill(-group, signal);
      } catch {
        // The group is gone already.
      }
    }
  }

  /** What the tree has used so far. The peak memory of a process is lost when it ends, so call this often. */
  measure(): Usage {
    const leader = readStat(this.leader);
    if (!leader) return {};
    let ticks = leader.childTicks;
    let resident = 0;
    for (const { pid, ownTicks, childTicks } of this.members()) {
      const status = readProc(pid, "status");
      ticks += ownTicks + childTicks;
      resident += kilobytes(status, "VmRSS");
      this.peakKilobytes = Math.max(this.peakKilobytes, resident, kilobytes(status, "VmHWM"));
    }
    this.ticks = Math.max(this.ticks, ticks);
    return {
      cpuSeconds: this.ticks / TICKS_PER_SECOND,
      peakMemoryMb: Math.round((10 * this.peakKilobytes) / 1024) / 10 || undefined,
    };
  }

  /** Whether one process has ever held more memory than this, or all hold more together, counting shared pages once. */
  usesMoreThan(megabytes: number): boolean {
    const limit = 1024 * megabytes;
    if (!HAS_PROC) return residentKilobytesByPs(this.leader) > limit;
    const read = (file: string): string[] => this.members().map(({ pid }) => readProc(pid, file));
    const total = (texts: string[], ...fields: string[]): number =>
      texts.flatMap((text) => fields.map((field) => kilobytes(text, field))).reduce((a, b) => a + b, 0);
    const statuses = read("status");
    if (statuses.some((status) => kilobytes(status, "VmHWM") > limit)) return true;
    // The first figure counts shared pages once for each process. The second is exact, but slow to get.
    return (
      total(statuses, "VmRSS", "VmSwap") > limit && total(read("smaps_rollup"), "Pss", "SwapPss") > limit
    );
  }

  private members(): ProcessStat[] {
    const before = this.isMember;
    const members: ProcessStat[] = [];
    this.isMember = new Map();
    for (const pid of HAS_PROC ? readdirSync("/proc").map(Number) : []) {
      if (!pid || pid === this.leader) continue;
      const stat = before.get(pid) === false ? undefined : readStat(pid);
      const belongs =
        stat && (before.get(pid) || stat.session === this.leader || this.isMember.get(stat.parent));
      this.isMember.set(pid, Boolean(belongs));
      if (belongs) members.push(stat);
    }
    return members;
  }
}

/** For systems without /proc. The group's leader is left out. */
function residentKilobytesByPs(group: number): number {
  const listing =
    spawnSync("ps", ["-A", "-o", "pid=", "-o", "pgid=", "-o", "rss="], { encoding: "utf8" }).stdout ?? "";
  const rows = listing.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  return rows.reduce(
    (total, [pid, pgid, resident]) => total + (pgid === group && pid !== group ? resident : 0),
    0,
  );
}

function readStat(pid: number): ProcessStat | undefined {
  const line = readProc(pid, "stat");
  if (!line) return undefined;
  // The fields of proc(5) from the third on. The second is a name in brackets, which may hold anything.
  const [state, ...fields] = line.slice(line.lastIndexOf(")") + 2).split(" ");
  const [parent, group, session] = fields.map(Number);
  const [user, system, childUser, childSystem] = fields.slice(10).map(Number);
  const ticks = { ownTicks: user + system, childTicks: childUser + childSystem };
  return { pid, hasEnded: state === "Z", parent, group, session, ...ticks };
}

function kilobytes(status: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, "m").exec(status)?.[1] ?? 0);
}

/** Empty if the process is gone. */
function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    return "";
  }
}
