// Bundles the built packages into dist/, which is all that the npm package holds.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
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

/** @satisfies {import("esbuild").BuildOptions} */
const options = {
  absWorkingDir: root,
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
};

rmSync(outdir, { recursive: true, force: true });
const entryPoints = {
  main: "apps/cli/dist/main.js",
  ...library,
  ...spawnedEntries(readdirSync(join(root, "packages"))),
};
const { metafile } = await build({ ...options, entryPoints, outdir });
await bundlePortableWorker();
await bundleDeclarations(library, outdir);
writeFileSync(join(outdir, "third-party-licences.txt"), thirdPartyLicences(Object.keys(metafile.inputs)));

/**
 * What `--ssh` sends to other machines, which have none of our dependencies.
 * @returns {Promise<void>}
 */
async function bundlePortableWorker() {
  const entryPoints = spawnedEntries(["harness", "solver"]);
  const { metafile } = await build({ ...options, entryPoints, outdir: join(outdir, "portable") });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  const foreign = imports.find(({ path, external }) => external && !isBuiltin(path));
  if (foreign) throw new Error(`The worker for ssh hosts imports ${foreign.path}, which they will not have`);
}

/**
 * A file whose name ends in -thread or -process is started, not imported, and so needs an entry of its own.
 * Its starter names it as "../dist/NAME.js", which holds from src/, from dist/ and from the bundle.
 * @param {string[]} packages
 * @returns {Record<string, string>}
 */
function spawnedEntries(packages) {
  const entries = packages.flatMap((name) =>
    readdirSync(join(root, "packages", name, "src"))
      .filter((file) => file.endsWith("-thread.ts") || file.endsWith("-process.ts"))
      .map((file) => basename(file, ".ts"))
      .map((entry) => [entry, `packages/${name}/dist/${entry}.js`]),
  );
  return Object.fromEntries(entries);
}
