import type { Source } from "@ihtc/basics";
import { listZip, type ZipEntry } from "../zip/read-zip.ts";
import { visitXml } from "./xml.ts";

export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, such as "worksheet". */
  readonly type: string;
  readonly part: ZipEntry | undefined;
}

/** The files in a workbook's zip. Programs name them as they like, and letter case does not count. */
export class Parts {
  readonly #byName: ReadonlyMap<string, ZipEntry>;
  readonly #source: Source;

  constructor(bytes: Uint8Array, source: Source) {
    this.#byName = new Map(listZip(bytes, source.label).map((entry) => [resolve("", entry.name), entry]));
    this.#source = source;
  }

  get(name: string): ZipEntry | undefined {
    return this.#byName.get(resolve("", name));
  }

  /** What the part of that name refers to. "" is the zip as a whole. */
  relationshipsOf(name: string): Relationship[] {
    const found: Relationship[] = [];
    visitXml(this.get(name.replace(/[^/]*$/, "_rels/$&.rels")), this.#source, {
      Relationship: ({ attributes: { Id, Type = "", Target = "" } }) => {
        found.push({ id: Id, type: Type.replace(/.*\//, ""), part: this.get(resolve(name, Target)) });
      },
    });
    return found;
  }
}

/** Where a path leads from a part, in one spelling. */
function resolve(from: string, path: string): string {
  const steps = /^[/\\]/.test(path) ? [] : from.split("/").slice(0, -1);
  for (const step of path.replaceAll("%20", " ").split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/").toLowerCase();
}
