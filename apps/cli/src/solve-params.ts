import { withPlace } from "@ihtc/basics";
import type { ParamValues } from "@ihtc/formats";
import { resolveParams } from "@ihtc/solver";
import { UsageError } from "./exit.ts";
import { warn } from "./output.ts";

/** The parameters in the file of `--params`, with those of `--param` over them. */
export async function givenParams(args: { param?: string[]; params?: string }): Promise<ParamValues> {
  const typed = Object.fromEntries((args.param ?? []).map(splitParam));
  if (args.params === undefined) return typed;

  const { readParams } = await import("@ihtc/disk/documents");
  const { typedValue } = await import("@ihtc/formats/documents");
  const others = Object.entries(readParams(args.params, { onWarning: warn }))
    .filter(([name]) => !Object.hasOwn(typed, name))
    .map(([name, value]) => [name, typedValue(value)]);
  const fromFile = Object.fromEntries(others);
  withPlace(args.params, () => resolveParams(fromFile));
  return { ...fromFile, ...typed };
}

function splitParam(text: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new UsageError(`--param must be KEY=VALUE, not "${text}"`);
  return [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
}
