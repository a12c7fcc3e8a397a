import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace/run.js";

/**
 * The notices of the packages whose code is in the bundle, which their licences ask us to pass on.
 * @param {string[]} inputs The bundled files, from the root.
 * @returns {string}
 */
export function thirdPartyLicences(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []),
  );
  /** @type {Map<string, string[]>} */
  const packagesByText = new Map();
  for (const folder of [...folders].sort().map((path) => join(root, path))) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const text = files.map((file) => readFileSync(join(folder, file), "utf8").trim()).join("\n\n") || license;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version}`]);
  }
  return Array.from(packagesByText, ([text, packages]) => `${packages.join("\n")}\n\n${text}\n`).join(
    `\n${"-".repeat(80)}\n`,
  );
}
