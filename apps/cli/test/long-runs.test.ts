import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { bin, dataFile, useCli } from "./cli";

const { run, json, path, file } = useCli();
const model = ["fit", "markov-svar", dataFile("us_macro_quarterly.csv"), "--variables", "gap,infl", "--chains", "2"];
const fit = (...flags: string[]) => [...model, "--burn-in", "100", "--horizon", "0", ...flags];

it("resumes a killed run, on other threads, to the numbers and draws of an unbroken one", async () => {
  const endless = fit("--lags", "1", "--thin", "20", "--draws", "100000", "--checkpoint", path("chains"));
  const child = spawn(process.execPath, [bin, ...endless, "--workers", "1"], { stdio: "ignore" });
  const exited = once(child, "exit");
  while (!existsSync(path("chains")) && child.exitCode === null) await pause(50);
  child.kill("SIGKILL");
  await exited;

  const tooFew = run(...fit("--lags", "1", "--thin", "20", "--draws", "20", "--checkpoint", "chains"));
  const draws = Number(/Set "draws" to (\d+)/.exec(tooFew.stderr.replace(/\s+/g, " "))?.[1]) + 30;
  const options = fit("--lags", "1", "--thin", "20", "--draws", String(draws));
  expect(json(...options, "--checkpoint", "chains", "--save-draws", "draws.csv")).toEqual(json(...options));

  const lines = readFileSync(path("draws.csv"), "utf8").trimEnd().split("\n");
  expect(lines[0]).toMatch(/^\.chain,\.iteration,"A0\[gap,gap\]",.*"alpha\[infl,const\]"$/);
  expect(lines).toHaveLength(1 + 2 * draws);
  const other = run(...options, "--to", "2010Q1", "--checkpoint", "chains");
  expect([other.status, other.stderr]).toEqual([2, expect.stringContaining("other data")]);
});

it("never overwrites a file that is not a checkpoint", () => {
  expect(run(...fit("--lags", "1", "--checkpoint", file("notes.txt", "mine"))).status).toBe(2);
  expect(readFileSync(path("notes.txt"), "utf8")).toBe("mine");
});

it("compares saved fits with different lags only on the same rows", () => {
  const save = (name: string, ...flags: string[]) =>
    file(`${name}.json`, json(...fit("--draws", "300", "--marginal-density", ...flags)));
  const switching = save("switching", "--lags", "2");
  const refused = run("compare", switching, save("longer", "--lags", "1", "--regimes", "1"));
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("different rows")]);
  const constant = save("constant", "--lags", "1", "--regimes", "1", "--from", "1960Q2");
  expect(json("compare", constant, switching).arrays.ranking.labels.model).toEqual(["switching", "constant"]);
});

describe.runIf(process.platform === "linux")("a full disk", () => {
  const inShell = (script, ...args) =>
    spawnSync("sh", ["-c", script, "sh", process.execPath, bin, ...args], { cwd: path(), encoding: "utf8" });
  const short = fit("--lags", "1", "--draws", "500");

  it("under --save-draws loses only the draws", () => {
    // A limit on a file's size stands in for the disk.
    const { status, stdout, stderr } = inShell('ulimit -f 8; exec "$@"', ...short, "--save-draws", "big.csv", "--json");
    expect([status, stderr]).toEqual([2, expect.stringContaining("goes on without its draws")]);
    expect(JSON.parse(stdout).estimator).toBe("markov-svar");
    expect(existsSync(path("big.csv"))).toBe(false);
  });

  it("under the standard output is explained, and --out is still saved", () => {
    const { status, stderr } = inShell('exec "$@" > /dev/full', ...short, "--out", "kept");
    expect([status, stderr]).toEqual([2, expect.stringContaining("its disk is full")]);
    expect(existsSync(path("kept", "result.json"))).toBe(true);
  });
});
