// Bundles the built packages into dist/, which is all that the npm package holds.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { libraryDeclarations } from "./bundle/declarations.js";
import { thirdPartyLicences } from "./bundle/licences.js";
import { root } from "./workspace/run.js";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const outdir = join(root, "dist");

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: { main: "apps/cli/dist/main.js", index: "apps/library/dist/index.js", ...spawnedEntries() },
  outdir,
  bundle: true,
  // Each `await import()` becomes a chunk. All stay in one folder, so that "../dist/NAME.js" works from any.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(manifest.dependencies),
  define: { BUNDLED_VERSION: JSON.stringify(manifest.version) },
  // Dependencies in CommonJS still call require().
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  metafile: true,
  logLevel: "warning",
});
writeFileSync(join(outdir, "index.d.ts"), libraryDeclarations());
writeFileSync(join(outdir, "third-party-licences.txt"), thirdPartyLicences(Object.keys(metafile.inputs)));

/**
 * A thread or process is started from `new URL("../dist/NAME.js", import.meta.url)`, and needs an entry of its own.
 * @returns {Record<string, string>}
 */
function spawnedEntries() {
  /** @type {Record<string, string>} */
  const entries = {};
  for (const folder of readdirSync(join(root, "packages")).map((name) => join(root, "packages", name))) {
    const files = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" });
    for (const file of files.filter((name) => name.endsWith(".ts") && !/\.test\.ts$|testing/.test(name))) {
      const source = readFileSync(join(folder, "src", file), "utf8");
      for (const [, up, name] of source.matchAll(/new URL\(\s*"([./]+)dist\/([\w-]+)\.js"/g)) {
        if (up !== "../") throw new Error(`${file}: only "../dist/${name}.js" also resolves in the bundle`);
        entries[name] = join(folder, "dist", `${name}.js`);
      }
    }
  }
  return entries;
}
