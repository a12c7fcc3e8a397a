// Makes the module behind "#view-script": the script of the view's page, as text.

import { writeFileSync } from "node:fs";
import { build } from "esbuild";

const { outputFiles, metafile } = await build({
  entryPoints: ["dist/view/script/main.js"],
  bundle: true,
  minify: true,
  format: "iife",
  // So that the packages' modules for Node resolve. The script uses none of them, and they drop out.
  platform: "node",
  metafile: true,
  write: false,
  logLevel: "warning",
});
const [needed] = Object.values(metafile.outputs).flatMap(({ imports }) => imports);
if (needed) throw new Error(`the view's script imports ${needed.path}, which a browser lacks`);
writeFileSync("dist/view/script/bundled.js", `export default ${JSON.stringify(outputFiles[0].text)};\n`);
