// Writes src/build.ts, which names this build of the solver by a hash of its source, and of the ward's that it runs on.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const hash = createHash("sha256");
for (const folder of ["../ward/src/", "src/"]) {
  const source = new URL(folder, import.meta.url);
  const files = readdirSync(source, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts") && !/\.test\.ts$|^testing\/|^build\.ts$/.test(file));
  for (const file of files.sort()) {
    hash.update(`${file}\n${readFileSync(new URL(file, source), "utf8").replaceAll("\r\n", "\n")}`);
  }
}
writeFileSync(
  new URL("src/build.ts", import.meta.url),
  `export const solverBuild: string = "${hash.digest("hex").slice(0, 12)}";\n`,
);
