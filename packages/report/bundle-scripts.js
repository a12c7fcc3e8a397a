// Makes the modules behind "#view-script" and "#live-script": the scripts of those pages, as text.

import { writeFileSync } from "node:fs";
import { build } from "esbuild";

for (const page of ["view", "live"]) {
  const { outputFiles, metafile } = await build({
    entryPoints: [`dist/${page}/script/main.js`],
    bundle: true,
    minify: true,
    format: "iife",
    // So that the packages' modules for Node resolve. The scripts use none of them, and they drop out.
    platform: "node",
    metafile: true,
    write: false,
    logLevel: "warning",
  });
  const [needed] = Object.values(metafile.outputs).flatMap(({ imports }) => imports);
  if (needed) throw new Error(`the script of ${page} imports ${needed.path}, which a browser lacks`);
  writeFileSync(`dist/${page}/script/bundled.js`, `export default ${JSON.stringify(outputFiles[0].text)};\n`);
}
