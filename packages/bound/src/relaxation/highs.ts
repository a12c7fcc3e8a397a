import type { Highs } from "highs";

/** Loaded on first use, since most commands never need it. */
export async function loadHighs(): Promise<Highs> {
  const { default: loader } = await import("highs");
  // The package's types describe its CommonJS build, in which the loader sits one level deeper.
  return (loader as unknown as () => Promise<Highs>)();
}
