// Bundles FOLDER/main.js for a browser. FOLDER/bundled.js then exports it as text, for a page to hold.

import { writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { build } from "esbuild";
import { thirdPartyLicences } from "./bundle/licences.js";
import { root } from "./workspace/run.js";

for (const folder of process.argv.slice(2)) {
  const { outputFiles, metafile } = await build({
    entryPoints: [`${folder}/main.js`],
    bundle: true,
    minify: true,
    format: "iife",
    platform: "browser",
    loader: { ".woff2": "binary" },
    legalComments: "none",
    metafile: true,
    write: false,
    logLevel: "warning",
  });
  const used = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => relative(root, resolve(path)));
  const licences = thirdPartyLicences(used)
    .replace(/\r/g, "")
    .replace(/^(?=.)/gm, "// ");
  // In a page, "<!--" in a script can keep the script from ending.
  const script = (licences + outputFiles[0].text).replaceAll("<!--", "\\x3c!--");
  writeFileSync(`${folder}/bundled.js`, `export default ${JSON.stringify(script)};\n`);
}
