// Bundles FOLDER/main.js for a browser. FOLDER/bundled.js then exports it as text, for a page to hold.

import { writeFileSync } from "node:fs";
import { build } from "esbuild";

for (const folder of process.argv.slice(2)) {
  const { outputFiles, metafile } = await build({
    entryPoints: [`${folder}/main.js`],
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
  if (needed) throw new Error(`the script in ${folder} imports ${needed.path}, which a browser lacks`);
  writeFileSync(`${folder}/bundled.js`, `export default ${JSON.stringify(outputFiles[0].text)};\n`);
}
