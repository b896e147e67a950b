import { nodeOnly } from "./workspace.js";

const numerics = ["linalg", "distributions", "optimize"];
const methods = ["mcmc", "regression", "var"];
const edges = ["simulation", "data", "report", "threads", "testkit"];

const inside = (names) => `^packages/(${names.join("|")})/`;
const known = [...numerics, "core", ...methods, ...edges, "queue"];
/** A package that is named nowhere above is a plugin. */
const plugins = `^packages/(?!(?:${known.join("|")})/)([^/]+)/`;

/** Apart from its own files, a package of this layer imports only from the packages `above`. */
const layer = (name, path, above) => ({
  name: `layer-${name}`,
  from: { path },
  to: { path: "^(packages|apps|tooling)/", pathNot: inside([...above, "$1"]) },
});

const shared = [...numerics, "core", ...methods];

/** For dependency-cruiser. */
export const forbidden = [
  layer("numerics", inside(numerics), []),
  layer("contract", inside(["core"]), numerics),
  layer("methods", inside(methods), [...numerics, "core"]),
  layer("plugins", plugins, shared),
  layer("edges", inside(edges), shared),
  layer("queue", inside(["queue"]), [...shared, "threads"]),
  {
    name: "plugins-use-the-public-core",
    from: { path: [plugins, inside(methods)] },
    to: { path: "^packages/core/src/internal" },
  },
  {
    name: "no-reaching-in",
    from: { path: "^((?:packages|apps)/[^/]+)/" },
    to: { path: "^packages/", pathNot: ["^$1/", "^packages/[^/]+/src/(index|internal|toolkit|geweke)\\.ts$"] },
  },
  // Types within a package may refer to each other. Between packages, the layers rule out every cycle.
  { name: "no-cycle", from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } } },
  {
    name: "no-node-in-browser",
    from: { path: "^packages/", pathNot: inside(nodeOnly) },
    to: { dependencyTypes: ["core"] },
  },
  { name: "no-unresolved", from: {}, to: { couldNotResolve: true, pathNot: "\\?raw$" } },
].map((rule) => ({ ...rule, severity: "error" }));
