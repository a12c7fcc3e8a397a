// The direction of imports, which dependency-cruiser checks in `npm test`.

import { builtinModules } from "node:module";

/** What each package may import besides the shared packages. */
const MAY_IMPORT = {
  basics: [],
  formats: [],
  disk: [],
  page: [],
  tuner: [],
  model: [],
  "team-search": [],
  validator: ["model", "team-search"],
  store: ["model"],
  ward: ["model"],
  solver: ["model", "validator", "ward"],
  bound: ["model", "team-search", "validator", "ward"],
  "schedule-view": ["model", "validator", "page"],
  editor: ["model", "validator", "solver", "page", "schedule-view"],
  report: ["model", "page"],
  importer: ["model", "store"],
  archive: ["model", "validator", "store", "analysis", "harness"],
  submission: ["model", "validator", "store", "analysis"],
  analysis: ["model", "store", "report"],
  dashboard: ["model", "store", "analysis", "report", "page", "schedule-view"],
  harness: ["model", "validator", "solver", "store"],
  tuning: ["model", "solver", "store", "harness", "analysis", "tuner", "report"],
};

/** Any other package may import these. Each of them may import only those before it. */
const SHARED = ["basics", "formats", "disk"];

/** Entries that a page bundles with no shim. They reach no module of Node, and no entry that is not listed here. */
const BROWSER_ENTRIES = [
  "basics/(src|dist)/index",
  "formats/(src|dist)/(.*/index|index)",
  "(model|team-search|validator|ward)/(src|dist)/index",
  "solver/(src|dist)/(engine|engine/index)",
].map((entry) => `^packages/${entry}\\.(d\\.ts|ts|js)$`);

/** @param {string} name */
const sharedWith = (name) => (SHARED.includes(name) ? SHARED.slice(0, SHARED.indexOf(name)) : SHARED);

/** Each of these dependencies belongs to one package. */
const OWNERS = { "better-sqlite3": "store", zeromq: "harness", highs: "bound" };

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
      name: `imports-of-${name}`,
      severity: /** @type {const} */ ("error"),
      from: { path: `^packages/${name}/` },
      to: {
        path: "^(apps|packages)/",
        pathNot: `^packages/(${[name, ...sharedWith(name), ...allowed].join("|")})/`,
      },
    })),
    ...Object.entries(OWNERS).map(([dependency, owner]) => ({
      name: `${dependency}-only-in-${owner}`,
      severity: /** @type {const} */ ("error"),
      from: { pathNot: `^packages/${owner}/` },
      to: { path: `node_modules/(@types/)?${dependency}/` },
    })),
    {
      name: "no-node-in-the-browser",
      severity: "error",
      from: { path: BROWSER_ENTRIES },
      to: {
        reachable: true,
        path: ["^node:", `^(${builtinModules.join("|")})$`, "^packages/[^/]+/dist/"],
        pathNot: BROWSER_ENTRIES,
      },
    },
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
      to: { circular: true },
    },
    {
      name: "engine-without-node",
      severity: "error",
      from: { path: "^packages/solver/src/", pathNot: "/src/(node/|on-node|search-thread|index)" },
      to: { path: "^packages/(disk/|solver/src/(node/|on-node))|^(?!packages/|node_modules/)" },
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
