import { nodeOnly } from "./workspace.js";

const numerics = ["linalg", "distributions", "optimize"];
const methods = ["mcmc", "regression", "structural"];
const reducedForms = ["var", "bvar"];
const edges = ["simulation", "data", "report", "threads", "testkit"];

const inside = (names) => `^packages/(${names.join("|")})/`;
const known = [...numerics, "core", ...methods, ...reducedForms, ...edges, "queue"];
/** A package that is named nowhere above is a plugin. */
const plugins = `^packages/(?!(?:${known.join("|")})/)([^/]+)/`;

/** Apart from its own files, a package of this layer imports only from the packages `above`. */
const layer = (name, path, above) => ({
  name: `layer-${name}`,
  from: { path },
  to: { path: "^(packages|apps|tooling)/", pathNot: inside([...above, "$1"]) },
});

const shared = [...numerics, "core", ...methods, ...reducedForms];

/** For dependency-cruiser. */
export const forbidden = [
  layer("numerics", inside(numerics), []),
  layer("contract", inside(["core"]), numerics),
  layer("methods", inside(methods), [...numerics, "core", "regression"]),
  layer("reduced-forms", inside(reducedForms), shared),
  layer("plugins", plugins, shared),
  layer("edges", inside(edges), shared),
  layer("queue", inside(["queue"]), [...shared, "threads"]),
  {
    name: "plugins-use-the-public-core",
    from: { path: [plugins, inside([...methods, ...reducedForms])] },
    to: { path: "^packages/core/src/internal" },
  },
  // What our plugins build on is public, so that a third party can write what we can.
  {
    name: "plugins-use-the-public-methods",
    from: { path: plugins },
    to: { path: `${inside([...methods, ...reducedForms])}src/internal` },
  },
  {
    name: "no-reaching-in",
    from: { path: "^((?:packages|apps)/[^/]+)/" },
    to: {
      path: "^packages/",
      pathNot: ["^$1/", "^packages/[^/]+/src/(index|internal|toolkit|geweke|variants|images)\\.ts$"],
    },
  },
  // Types within a package may refer to each other. Between packages, the layers rule out every cycle.
  { name: "no-cycle", from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } } },
  {
    name: "no-node-in-browser",
    from: { path: "^packages/", pathNot: inside(nodeOnly) },
    to: { dependencyTypes: ["core"] },
  },
  { name: "no-unresolved", from: {}, to: { couldNotResolve: true, pathNot: "\\?(raw|url&inline)$" } },
].map((rule) => ({ ...rule, severity: "error" }));
