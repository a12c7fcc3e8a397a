// The library's types: the .d.ts files that it reaches in the workspace, with their imports made relative.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { root } from "../workspace/run.js";

/** An import or re-export, which tsc writes on one line. */
const LINK = /^((?:import|export)(?: type)?) (\{.*\}|\*) from "(.+)";$/gm;

/**
 * @param {string} outdir Gets a folder for each package; the entry is library/index.d.ts.
 * @returns {void}
 */
export function copyDeclarations(outdir) {
  // A set is iterated to its end even as it grows. Its items are such as "model/reading/source".
  const modules = new Set(["library/index"]);
  for (const module of modules) {
    /** @type {(target: string) => string} */
    const linkTo = (target) => {
      modules.add(target);
      return `"./${posix.relative(posix.dirname(module), target)}.js"`.replace("./../", "../");
    };
    const text = read(module).replace(LINK, (_, keyword, names, specifier) => {
      if (specifier.startsWith(".")) return `${keyword} ${names} from ${linkTo(sibling(module, specifier))};`;
      if (!specifier.startsWith("@ihtc/"))
        throw new Error(`${module}.d.ts would make the library's users install ${specifier}`);
      const index = `${specifier.slice("@ihtc/".length)}/index`;
      return namesIn(names)
        .map((name) => `${keyword} { ${name} } from ${linkTo(definingModule(index, name))};`)
        .join("\n");
    });
    if (/import\("/.test(text))
      throw new Error(`${module}.d.ts has an inferred import(); annotate that type`);
    mkdirSync(dirname(join(outdir, module)), { recursive: true });
    writeFileSync(join(outdir, `${module}.d.ts`), text);
  }
}

/**
 * Looks through a package's index, since copying that would bring along all that the package exports.
 * @param {string} index
 * @param {string} imported Such as "type Instance".
 * @returns {string}
 */
function definingModule(index, imported) {
  const name = imported.replace(/^type | as .*/g, "");
  const declaration = new RegExp(`^export (declare )?\\w+ ${name}\\b`, "m");
  const modules = Array.from(read(index).matchAll(LINK), ([, , , specifier]) => sibling(index, specifier));
  const module = [index, ...modules].find((candidate) => declaration.test(read(candidate)));
  if (!module) throw new Error(`${index}.d.ts does not lead to the declaration of ${name}`);
  return module;
}

/** @type {(braces: string) => string[]} */
const namesIn = (braces) =>
  braces
    .slice(1, -1)
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);

/** @type {(module: string, specifier: string) => string} */
const sibling = (module, specifier) => posix.join(posix.dirname(module), specifier).replace(/\.[jt]s$/, "");

/** @type {(module: string) => string} */
const read = (module) => {
  const [name, ...path] = module.split("/");
  return readFileSync(
    `${join(root, name === "library" ? "apps" : "packages", name, "dist", ...path)}.d.ts`,
    "utf8",
  );
};
