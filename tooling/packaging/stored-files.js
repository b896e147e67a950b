// Files that an earlier release wrote. They are never rewritten: a change that stops one from opening needs a migration.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readJson, root } from "./workspace.js";

const stored = join(root, "tooling/packaging/stored");
/** Raised when any format gets a new version. */
const generation = "1";
const builtCli = join(root, "apps/cli/bin/shockwise.js");

const model = { variables: ["gap", "infl"], lags: 1 };
const chains = { ...model, draws: 20, burnIn: 10, chains: 2 };
const specs = {
  svar: { ...model, horizon: 2, identify: { scheme: "long-run" }, bootstrap: { replications: 20 } },
  "markov-svar": chains,
  "seasonal-bvar": chains,
  stvar: { ...chains, transition: "growth", responses: false },
};
const samplers = Object.keys(specs).slice(1);
const study = ["simulate", "olive", "--instruments", "5", "--replications", "8", "--methods", "2sls,olive"];
const fit = (name, ...flags) => ["fit", name, "data.csv", "--spec", `${name}.spec.json`, ...flags];
const resume = (name, ...flags) => fit(name, "--checkpoint", `${name}.checkpoint`, ...flags);

function cliIn(cwd, bin) {
  const options = { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 };
  const text = (args) => execFileSync(process.execPath, [bin, ...args], options);
  return { text, json: (args) => JSON.parse(text([...args, "--json"])) };
}

export function storeMissingFiles() {
  const folder = join(stored, generation);
  if (existsSync(folder)) return;
  mkdirSync(folder, { recursive: true });
  const { json } = cliIn(folder, builtCli);
  const save = (name, value) => writeFileSync(join(folder, name), `${JSON.stringify(value)}\n`);
  const lines = readFileSync(join(root, "data/us_macro_quarterly.csv"), "utf8").split("\n");
  writeFileSync(join(folder, "data.csv"), `${lines.slice(0, 81).join("\n")}\n`);
  for (const [name, spec] of Object.entries(specs)) save(`${name}.spec.json`, spec);
  save("svar.result.json", json(fit("svar")));
  for (const name of samplers) save(`${name}.parameters.json`, json(resume(name)).parameters);
  for (const index of [1, 2]) save(`shard-${index}.json`, json([...study, "--shard", `${index}/2`]));
  save("study.result.json", json(study));
  // The checkpoint of a study that was stopped halfway.
  const whole = json([...study, "--shard", "1/1"]);
  const bytes = Buffer.from(whole.values, "base64");
  save("study.checkpoint", {
    ...whole,
    done: whole.done / 2,
    values: bytes.subarray(0, bytes.length / 2).toString("base64"),
  });
}

function assertNear(actual, expected) {
  const [found, wanted] = [actual, expected].map((nested) => nested.flat(9));
  assert.equal(found.length, wanted.length);
  for (const [i, value] of wanted.entries()) {
    assert.ok(Math.abs(found[i] - value) <= 1e-8 * (1 + Math.abs(value)), `${found[i]} was ${value}`);
  }
}

function assertOpens(folder, bin) {
  const { text, json } = cliIn(folder, bin);
  const result = readJson(folder, "svar.result.json");
  text(["report", "svar.result.json", "--out", "reopened"]);
  assert.deepEqual(readJson(folder, "reopened/result.json"), result);
  assert.match(text(["report", "svar.result.json", "--format", "html"]), /<svg/);

  writeFileSync(join(folder, "resolved.json"), JSON.stringify(result.options));
  for (const spec of ["svar.spec.json", "resolved.json"]) {
    assertNear(json(["fit", "svar", "data.csv", "--spec", spec]).arrays.irf.values, result.arrays.irf.values);
  }
  for (const name of samplers) {
    const estimates = new Map(json(resume(name)).parameters.map(({ name, estimate }) => [name, estimate]));
    for (const { name: parameter, estimate } of readJson(folder, `${name}.parameters.json`)) {
      assertNear([estimates.get(parameter)], [estimate]);
    }
    assert.equal(json(resume(name, "--draws", "25")).options.draws, 25);
  }
  const { values } = readJson(folder, "study.result.json").arrays.errors;
  assertNear(json(["merge", "shard-1.json", "shard-2.json"]).arrays.errors.values, values);
  const resumed = json([...study, "--checkpoint", "study.checkpoint"]);
  assertNear(resumed.arrays.errors.values, values);
  return resumed;
}

/** Opens every stored file with this command line. Returns the resumed study of each generation. */
export function assertStoredFilesOpen(bin = builtCli) {
  const copy = mkdtempSync(join(tmpdir(), "shockwise-stored-"));
  try {
    cpSync(stored, copy, { recursive: true });
    return readdirSync(copy).map((name) => assertOpens(join(copy, name), bin));
  } finally {
    rmSync(copy, { recursive: true });
  }
}
