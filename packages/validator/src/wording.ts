/** "day 3", or "days 3 to 5, 8", for days in rising order. */
export function describeDays(days: readonly number[]): string {
  const firsts = days.filter((day, at) => days[at - 1] !== day - 1);
  const lasts = days.filter((day, at) => days[at + 1] !== day + 1);
  const runs = firsts.map((first, at) => (first === lasts[at] ? first : `${first} to ${lasts[at]}`));
  return `${days.length > 1 ? "days" : "day"} ${runs.join(", ")}`;
}

export function signed(change: number): string {
  return change > 0 ? `+${change}` : String(change);
}
