import { counted } from "@ihtc/basics";
import type { ConfigRow } from "@ihtc/store";

export function showP(p: number): string {
  if (p < 0.001) return "p < 0.001";
  // Near the threshold, two decimals could not show which side of it p is on.
  return `p = ${p.toFixed(p < 0.1 ? 3 : 2)}`;
}

type Budget = Pick<ConfigRow, "time_limit" | "move_limit" | "threads">;

export function describeBudget({ time_limit, move_limit, threads }: Budget): string {
  const limit = move_limit === null ? `${time_limit} s` : counted(move_limit, "move");
  return `${limit} × ${counted(threads ?? 1, "thread")}`;
}

/** From the JSON in `configs.params`. */
export function describeParams(json: string | null): string[] {
  return Object.entries(JSON.parse(json ?? "{}")).map(([name, value]) => `${name}=${value}`);
}
