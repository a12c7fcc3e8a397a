// Writes src/build.ts, which names this build of the solver by a hash of its source.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const source = new URL("src/", import.meta.url);
const hash = createHash("sha256");
const files = readdirSync(source, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts") && !/\.test\.ts$|^testing\/|^build\.ts$/.test(file));
for (const file of files.sort()) {
  hash.update(`${file}\n${readFileSync(new URL(file, source), "utf8").replaceAll("\r\n", "\n")}`);
}
writeFileSync(
  new URL("build.ts", source),
  `export const solverBuild: string = "${hash.digest("hex").slice(0, 12)}";\n`,
);
