import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { libraries, readJson, root } from "../workspace.js";
import { createProject, tarballOf } from "./project.js";

const model = `variables: ["gap", "infl"], lags: 1`;
const chains = `${model}, draws: 50, burnIn: 50`;
const scheme = (call) => `${model}, identify: ${call}, bootstrap: { replications: 20 }`;

/** What to import, the first of which fits, and its options. */
const fits = {
  var: ["svar, longRun", scheme("longRun()")],
  "ica-kml": ["svar, hcKml", scheme("hcKml({ bandwidth: 8, simulations: 39 })")],
  "volatility-svar": ["svar, varianceBreak", scheme("varianceBreak({ breaks: [97] })")],
  "iv-estimators": ["fitOlive", `y: "gs1", endogenous: ["infl"], instruments: ["gap", "unrate"]`],
  "local-projections": ["fitLp", `responses: ["gap"], impulse: "gs1"`],
  "garch-gmm": ["fitGarchGmm", `y: "growth", endogenous: "infl"`],
  "binary-choice": ["fitBinaryChoice", `y: "boom", endogenous: "infl", exogenous: ["gs1"], profile: false`],
  bvar: ["bvar", `${model}, draws: 50`],
  "markov-svar": ["fitMarkovSvar", chains],
  "sv-svar": ["fitSvSvar", chains],
  "seasonal-bvar": ["fitSeasonalBvar", `${chains}, period: 4`],
  stvar: ["fitStvar", `${chains}, transition: "growth", responses: false`],
};

function columns() {
  const [head, ...rows] = readFileSync(join(root, "data/us_macro_quarterly.csv"), "utf8").trim().split("\n");
  const named = head.split(",").map((name, j) => [name, rows.map((row) => Number(row.split(",")[j]))]);
  const data = Object.fromEntries(named.slice(1));
  return { ...data, boom: data.growth.map((growth) => Number(growth > 3)) };
}

/** Both JavaScript and TypeScript. The last line shows that the options are not `any`. */
function program(short) {
  const [names, options] = fits[short];
  const [fit] = names.split(",");
  return `import { ${names} } from "@shockwise/${short}";
const data = ${JSON.stringify(columns())};
const result = await ${fit}(data, { ${options} });
export const printed = JSON.stringify([result.verdict?.status, result.parameters[0]?.estimate ?? (result.arrays.impact ?? result.arrays.irf).values[0]].flat(2));
console.log(printed);
// @ts-expect-error
export const wrong = () => ${fit}(data, { ${options}, seed: "one" });
`;
}

const plugins = libraries().filter(({ keywords }) => keywords.includes("shockwise-plugin"));
const estimators = plugins.map(({ name }) => name.split("/")[1]).filter((short) => short !== "simulation");
const shared = ["core", "linalg", "distributions", "optimize", "mcmc", "regression", "structural", "var"];
const outsiders = ["zod", "fastest-levenshtein", "devalue", "fft.js", "is-any-array"];

it.each(estimators)("%s installs alone, and fits from JavaScript and strict TypeScript", async (short) => {
  const project = createProject(short);
  await project.install(tarballOf(`@shockwise/${short}`));
  const installed = Object.keys(readJson(project.path("package-lock.json")).packages).filter(Boolean);
  const allowed = [...[short, ...shared].map((name) => `@shockwise/${name}`), ...outsiders];
  const names = installed.map((path) => path.replace("node_modules/", ""));
  expect(names.filter((name) => !allowed.includes(name) && !name.startsWith("ml-"))).toEqual([]);

  for (const file of ["plain.js", "typed.ts"]) project.write(file, program(short));
  const printed = await project.run("node", "plain.js");
  expect(JSON.parse(printed).slice(0, 2)).toEqual([
    expect.stringMatching(/identified|weak|assumed/),
    expect.any(Number),
  ]);
  const strict = ["--strict", "--module", "nodenext", "--target", "es2022", "--skipDefaultLibCheck"];
  await project.run("node", join(root, "node_modules/typescript/bin/tsc"), ...strict, "typed.ts");
  expect(await project.run("node", "typed.js")).toBe(printed);
});

it("an estimator bundles for a browser with no polyfill, and gives Node's numbers there", async () => {
  const project = createProject("browser");
  await project.install(tarballOf("@shockwise/ica-kml"));
  project.write("fit.js", program("ica-kml"));
  project.write("page.js", `import { printed } from "./fit.js"; document.title = printed;`);
  const settings = { bundle: true, minify: true, format: "esm", platform: "browser", write: false };
  const { outputFiles } = await build({ entryPoints: [project.path("page.js")], ...settings });
  project.write("page.html", `<meta charset="utf-8"><script type="module">${outputFiles[0].text}</script>`);
  const flags = ["--headless", "--no-sandbox", "--disable-background-networking", "--virtual-time-budget=60000"];
  const url = pathToFileURL(project.path("page.html")).href;
  const page = await project.run("chromium", ...flags, `--user-data-dir=${project.path("profile")}`, "--dump-dom", url);
  const [status, ...impact] = JSON.parse(await project.run("node", "fit.js"));
  const near = impact.map((value) => expect.closeTo(value, 5));
  expect(JSON.parse(page.match(/<title>(\[.*?\])<\/title>/)[1])).toEqual([status, ...near]);
});
