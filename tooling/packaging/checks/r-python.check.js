import { cpSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { root } from "../workspace.js";
import { createProject } from "./project.js";
import { run } from "./run.js";

const project = createProject("r and python, и пробелы");
const commandLine = async (...args) =>
  JSON.parse(await run(root, "node", "apps/cli/bin/shockwise.js", ...args, "--json"));
const archives = {};
let expected;
let functions;

beforeAll(async () => {
  Object.assign(project.env, { SHOCKWISE: "", LC_ALL: "C.UTF-8", MPLBACKEND: "agg" });
  const built = await run(root, "node", "tooling/scripts/archives.mjs", "--out", project.path());
  [archives.r, archives.python] = built.trim().split("\n");
  const size = '[{"shock":"gs1","variable":"gs1","size":0.25}]';
  const model = ["--variables", "gap,infl,gs1", "--lags", "4", "--shock-sizes", size];
  const { irf } = (await commandLine("fit", "svar", "data/us_macro_quarterly.csv", ...model)).arrays;
  expected = [irf.values, irf.bands[1].upper].flat(4);
  const { estimators, schemes } = await commandLine("list");
  const names = [...estimators.map(({ name }) => name), ...schemes.map(({ name }) => `id-${name}`)];
  functions = names.map((name) => name.replaceAll("-", "_"));
});

/** Runs a tutorial's code. `ending` then prints its responses and the package's functions, as the last line. */
async function expectTutorial(language, command, ending) {
  const page = readFileSync(join(root, `docs/${language}-tutorial.md`), "utf8");
  const blocks = [...page.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
  project.write(`tutorial.${language}`, [...blocks, ending].join("\n").replace("policy.pdf", `${language}.pdf`));
  const printed = await project.run(command, `tutorial.${language}`);
  const [numbers, names] = JSON.parse(printed.trim().split("\n").at(-1));
  expect(numbers.map(Number)).toEqual(expected);
  expect(names).toEqual(expect.arrayContaining(functions));
  expect(readFileSync(project.path(`${language}.pdf`), "latin1")).toMatch(/^%PDF/);
}

it.concurrent("the R package installs in an empty library, and its tutorial gives the command line's numbers", async () => {
  project.env.R_LIBS = project.path("library");
  mkdirSync(project.env.R_LIBS);
  await project.run("R", "CMD", "INSTALL", archives.r);
  const found = 'list(sprintf("%.17g", c(responses$value, responses$upper90)), ls("package:shockwise"))';
  await expectTutorial("r", "Rscript", `stopifnot(nrow(broom::tidy(fit)) == 9)\ncat(jsonlite::toJSON(${found}))`);
});

it.concurrent("R CMD check finds no error or warning, and runs the package's tests", async () => {
  // An empty list of repositories keeps the check off the network.
  project.write("offline.R", "options(repos = character())");
  const env = { ...project.env, R_LIBS: "", R_PROFILE_USER: project.path("offline.R") };
  const log = await run({ cwd: project.path(), env }, "R", "CMD", "check", "--no-manual", archives.r);
  expect(log).toMatch(/^Status: (OK|\d+ NOTEs?)$/m);
  expect(log).not.toContain("possible problems ... NOTE");
});

it.concurrent("the wheel installs in a new environment, and passes its tutorial, its tests and mypy", async () => {
  // Debian's pandas belongs to Debian's Python.
  await project.run("/usr/bin/python3", "-m", "venv", "--system-site-packages", "env");
  const python = project.path("env/bin/python");
  await project.run(python, "-m", "pip", "install", "--no-index", archives.python);
  const found = "[[*responses.value, *responses.upper90], dir(sw)]";
  await expectTutorial("python", python, `figure.show()\nimport json\nprint(json.dumps(${found}))`);
  cpSync(join(root, "apps/python/tests"), project.path("tests"), { recursive: true });
  await project.run(python, "-m", "unittest", "discover", "tests");
  const settings = ["--config-file", join(root, "apps/python/pyproject.toml")];
  await project.run(python, "-m", "mypy", ...settings, "--package", "shockwise");
  await project.run(python, "-m", "mypy", ...settings, "tutorial.python");
});
