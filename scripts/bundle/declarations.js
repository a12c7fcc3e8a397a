// The library's types as one file. The bundlers for declarations need a newer Node or an older TypeScript.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../workspace/run.js";

/** An import or re-export, which tsc writes on one line. */
const LINK = /^(?:import|export)(?: type)? (?:\{(.*)\}|\*) from "(.+)";$/gm;

/** A declaration with its comment. tsc indents all further lines of one but the closing bracket. */
const DECLARATION =
  /^(\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?(?:export )?((?:declare )?(?:class|const|function|interface|type) (\w+).*\n(?:[ }\])>].*\n)*)/gm;

/** @typedef {{ file: string, comment: string, code: string }} Declaration */

/**
 * What the library exports, and the declarations that those refer to.
 * @returns {string}
 */
export function libraryDeclarations() {
  const entry = join(root, "apps/library/dist/index.d.ts");
  const exported = links(entry).flatMap(({ names }) => names ?? []);
  /** @type {Map<string, Declaration>} */
  const needed = new Map();

  /** @type {(name: string, file: string) => void} */
  const include = (name, file) => {
    const declaration = find(name, file);
    const known = needed.get(name);
    if (!declaration || known?.file === declaration.file) return;
    if (known)
      throw new Error(
        `The library's types have two called ${name}: in ${known.file} and ${declaration.file}`,
      );
    if (declaration.code.includes('import("'))
      throw new Error(`${declaration.file}: give ${name} an explicit type`);
    needed.set(name, declaration);
    // Every word outside comments and strings, unless it is the name of a member or a parameter.
    const code = declaration.code.replace(/\/\*[\s\S]*?\*\/|".*?"/g, "");
    for (const word of new Set(code.match(/\b\w+\b(?!\??[:(])/g))) include(word, declaration.file);
  };
  for (const name of exported) include(name, entry);

  const declarations = Array.from(
    needed,
    ([name, { comment, code }]) => `${comment}${exported.includes(name) ? "export " : ""}${code}`,
  );
  return `${declarations.join("\n")}\nexport {};\n`;
}

/**
 * @param {string} name
 * @param {string} file Where the name is used.
 * @returns {Declaration | undefined} Nothing for a keyword or a built-in type.
 */
function find(name, file) {
  for (const [, comment = "", code, declared] of readFileSync(file, "utf8").matchAll(DECLARATION)) {
    if (declared === name) return { file, comment, code };
  }
  for (const { names, specifier } of links(file)) {
    if (names && !names.includes(name)) continue;
    const found = find(name, resolve(specifier, file));
    if (found) return found;
  }
  return undefined;
}

/**
 * @param {string} file
 * @returns {{ names: string[] | undefined, specifier: string }[]} No names for `export *`.
 */
function links(file) {
  return Array.from(readFileSync(file, "utf8").matchAll(LINK), ([, names, specifier]) => ({
    names: names?.match(/\b(?!type\b)\w+/g) ?? undefined,
    specifier,
  }));
}

/**
 * @param {string} specifier
 * @param {string} file
 * @returns {string}
 */
function resolve(specifier, file) {
  if (specifier.startsWith(".")) return join(dirname(file), specifier.replace(/\.[jt]s$/, ".d.ts"));
  if (specifier.startsWith("@ihtc/"))
    return join(root, "packages", specifier.slice("@ihtc/".length), "dist/index.d.ts");
  throw new Error(
    `${file}: a type that the library exports needs ${specifier}, which its users will not have`,
  );
}
