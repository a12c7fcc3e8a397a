import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";

/** Follows the packages' `exports`, and the links by which pnpm joins them. */
const compilerOptions = { moduleResolution: ts.ModuleResolutionKind.Bundler, preserveSymlinks: false };

/**
 * Writes the types of the library's entries, with all that they refer to and nothing else.
 * @param {Record<string, string>} entries The built JavaScript of each, by name.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function bundleDeclarations(entries, folder) {
  const input = Object.entries(entries).map(([name, path]) => [name, path.replace(/\.js$/, ".d.ts")]);
  const bundle = await rollup({
    input: Object.fromEntries(input),
    external: (id, importer) => importer !== undefined && !/^(\.|\/|@ihtc\/)/.test(id),
    treeshake: { moduleSideEffects: false },
    plugins: [dts({ respectExternal: true, compilerOptions })],
    logLevel: "silent",
  });
  const { output } = await bundle.write({ dir: folder, chunkFileNames: "types-[hash].d.ts" });
  const own = output.map(({ fileName }) => fileName);
  const foreign = output
    .flatMap((chunk) => ("imports" in chunk ? chunk.imports : []))
    .find((id) => !own.includes(id));
  if (foreign)
    throw new Error(`A type that the library exports needs ${foreign}, which its users will not have`);
}
