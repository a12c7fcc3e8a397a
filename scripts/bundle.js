// Bundles the built packages into dist/, which is all that the npm package holds.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { bundleDeclarations } from "./bundle/declarations.js";
import { thirdPartyLicences } from "./bundle/licences.js";
import { root } from "./workspace/run.js";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const outdir = join(root, "dist");
const library = Object.fromEntries(
  ["index", "experiments"].map((name) => [name, join(root, `apps/library/dist/${name}.js`)]),
);

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: { main: "apps/cli/dist/main.js", ...library, ...spawnedEntries() },
  outdir,
  bundle: true,
  // Each `await import()` becomes a chunk. All stay in one folder, so that "../dist/NAME.js" works from any.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Its main file hides its require() calls from a bundler.
  alias: { "jsonc-parser": "./packages/formats/node_modules/jsonc-parser/lib/esm/main.js" },
  inject: ["scripts/bundle/lazy-segmenter.js"],
  external: Object.keys(manifest.dependencies),
  define: { BUNDLED_VERSION: JSON.stringify(manifest.version) },
  // Dependencies in CommonJS still call require().
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  metafile: true,
  logLevel: "warning",
});
await bundleDeclarations(library, outdir);
writeFileSync(join(outdir, "third-party-licences.txt"), thirdPartyLicences(Object.keys(metafile.inputs)));

/**
 * A file whose name ends in -thread or -process is started, not imported, and so needs an entry of its own.
 * Its starter names it as "../dist/NAME.js", which holds from src/, from dist/ and from the bundle.
 * @returns {Record<string, string>}
 */
function spawnedEntries() {
  const entries = readdirSync(join(root, "packages")).flatMap((name) =>
    readdirSync(join(root, "packages", name, "src"))
      .filter((file) => file.endsWith("-thread.ts") || file.endsWith("-process.ts"))
      .map((file) => basename(file, ".ts"))
      .map((entry) => [entry, `packages/${name}/dist/${entry}.js`]),
  );
  return Object.fromEntries(entries);
}
