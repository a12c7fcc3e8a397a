import type { Highs, Model } from "highs";
import type { LinearSum } from "./linear-model.ts";

let loaded: Highs | undefined;

/** Loaded on first use, since most commands never need it. */
export async function loadHighs(): Promise<Highs> {
  const { default: loader } = await import("highs");
  // The package's types describe its CommonJS build, in which the loader sits one level deeper.
  loaded ??= await (loader as unknown as () => Promise<Highs>)();
  return loaded;
}

export function setObjective(program: Model, { constant, coefficients }: LinearSum): void {
  program.changeColsCost({ kind: "range", from: 0, to: coefficients.length - 1 }, coefficients);
  program.changeObjectiveOffset(constant);
}
