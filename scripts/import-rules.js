// The direction of imports, which dependency-cruiser checks in `npm test`. docs/architecture.md draws it.

/** What each package may import besides `basics`, `formats` and `disk`, which all may. */
const MAY_IMPORT = {
  basics: [],
  formats: [],
  disk: [],
  page: [],
  tuner: [],
  model: [],
  validator: ["model"],
  store: ["model"],
  ward: ["model"],
  solver: ["model", "validator", "ward"],
  bound: ["model", "ward"],
  "schedule-view": ["model", "validator", "page"],
  report: ["model", "page"],
  importer: ["model", "store"],
  submission: ["model", "validator", "store", "analysis"],
  analysis: ["model", "store", "report"],
  dashboard: ["model", "store", "analysis", "report", "schedule-view"],
  harness: ["model", "validator", "solver", "store"],
  tuning: ["model", "solver", "store", "harness", "analysis", "tuner", "report"],
};

const SHARED = ["basics", "formats", "disk"];

/** Each of these dependencies belongs to one package. */
const OWNERS = { "better-sqlite3": "store", zeromq: "harness", highs: "bound" };

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
      name: `imports-of-${name}`,
      severity: /** @type {const} */ ("error"),
      from: { path: `^packages/${name}/` },
      to: { path: "^(apps|packages)/", pathNot: `^packages/(${[name, ...SHARED, ...allowed].join("|")})/` },
    })),
    ...Object.entries(OWNERS).map(([dependency, owner]) => ({
      name: `${dependency}-only-in-${owner}`,
      severity: /** @type {const} */ ("error"),
      from: { pathNot: `^packages/${owner}/` },
      to: { path: `node_modules/(@types/)?${dependency}/` },
    })),
    {
      name: "every-package-has-a-rule",
      severity: "error",
      from: { path: "^packages/", pathNot: `^packages/(${Object.keys(MAY_IMPORT).join("|")})/` },
      to: {},
    },
    {
      name: "no-cycle-of-files",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    {
      name: "no-cycle-of-folders",
      severity: "error",
      scope: "folder",
      from: { path: "^packages/solver/src/" },
      to: { circular: true },
    },
    { name: "resolvable", severity: "error", from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    exclude: ["\\.test\\.ts$", "/testing/"],
    doNotFollow: "node_modules|/dist/",
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "require", "default", "types"],
    },
  },
};
