import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { hcKml, svar } from "@shockwise/ica-kml";
import { describe, expect, it } from "vitest";
import { exampleFrame } from "#testing";
import { bin, dataFile, useCli } from "./cli";

const { run, json, file, path } = useCli();
const macro = dataFile("us_macro_quarterly.csv");
const small = ["--variables", "gap,infl", "--lags", "2", "--bootstrap.replications", "0"];

it("runs the example, with the library's numbers on any number of threads", async () => {
  const { status, stdout } = run("example", "--workers", "2");
  expect(status).toBe(0);
  expect(stdout).toMatch(/Verdict[\s\S]*Impact matrix[\s\S]*report\.html/);
  const saved = JSON.parse(readFileSync(path("out", "result.json"), "utf8"));
  const spec = JSON.parse(readFileSync(path("out", "example.json"), "utf8"));
  const inline = await svar(await exampleFrame("us_macro_quarterly.csv"), { ...spec, identify: hcKml() });
  expect([saved.arrays, saved.tests]).toEqual([inline.arrays, inline.tests]);
  expect(run("report", "out", "--format", "html").stdout.trim()).toBe(
    readFileSync(path("out", "report.html"), "utf8").trim(),
  );
});

it("lets flags win over a spec, key by key", () => {
  const spec = file("spec.json", { variables: ["gap"], lags: 1, bootstrap: { method: "block", replications: 500 } });
  const flags = [
    "--variables",
    "infl",
    "--variables",
    "gs1",
    "--bootstrap.replications=20",
    "--from",
    "1990",
    "--bands",
    "0.5,0.8",
  ];
  expect(json("fit", "svar", macro, "--spec", spec, ...flags).options).toMatchObject({
    variables: ["infl", "gs1"],
    lags: 1,
    bootstrap: { method: "block", replications: 20 },
    from: 1990,
    bands: [0.5, 0.8],
  });
});

it("repeats a fit from the options that its result records", () => {
  const first = json("fit", "svar", macro, ...small, "--identify", "hc-kml", "--identify.simulations", "39");
  expect(json("fit", "svar", macro, "--spec", file("again.json", first.options))).toEqual(first);
});

it("makes help from the schemas", () => {
  expect(run("fit", "svar", "--help").stdout).toMatch(/--identify\.bandwidth <number.*>\s+\[hc-kml\] Half-width/);
  const { schemes, studies } = json("list");
  expect(schemes.find(({ name }) => name === "hc-kml").options.properties).toHaveProperty("bandwidth");
  expect(studies.find(({ name }) => name === "olive").options.properties).toHaveProperty("replications");
});

it("removes the figures that a new run outdates, and nothing else", () => {
  run("fit", "svar", macro, ...small, "--out", "reused");
  file("reused/figures/mine.svg", "<svg/>");
  expect(readdirSync(path("reused/figures"))).toContain("fevd.svg");
  run("fit", "svar", macro, ...small, "--horizon", "0", "--out", "reused");
  expect(readdirSync(path("reused/figures"))).toContain("mine.svg");
  expect(readdirSync(path("reused/figures"))).not.toContain("fevd.svg");
});

describe("bad input gets exit 2, a cause, and no output", () => {
  it.each([
    ["a missing file", ["svar", "absent.csv", ...small], /"absent.csv" does not exist/],
    ["an empty file", ["svar", file("empty.csv", ""), ...small], /is empty/],
    ["an unknown estimator", ["svr", macro], /Did you mean "svar"/],
    ["an unknown column", ["svar", macro, ...small, "--exogenous", "oil"], /no column "oil"/],
    ["an unknown flag", ["svar", macro, ...small, "--horizn", "4"], /Did you mean --horizon/],
    ["a flag of the wrong type", ["svar", macro, ...small, "--horizon", "long"], /"horizon" is "long"/],
    ["a broken spec", ["svar", macro, "--spec", file("broken.json", '{\n"lags": 4,\n}')], /not valid JSON.*line 3/],
    [
      "a spec that names a plugin",
      ["svar", macro, ...small, "--spec", file("code.json", { plugin: "x" })],
      /no option "plugin"/,
    ],
    ["a deeply nested spec", ["svar", macro, "--spec", file("deep.json", "[".repeat(1e5))], /nested/],
    ["a missing plugin", ["svar", macro, ...small, "--plugin", "no-such-plugin"], /was not found/],
    ["terminal escapes in a name", ["svar", macro, ...small, "--exogenous", "\x1b[2J"], /no column "\\u001b/],
  ])("%s", (_, args, message) => {
    const { status, stdout, stderr } = run("fit", ...args, "--out", "refused");
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(existsSync(path("refused"))).toBe(false);
  });
});

it("stops on Ctrl-C while a worker is busy, leaving nothing behind", async () => {
  const plugin = file(
    "stall.mjs",
    `import { writeSync } from "node:fs";
    import { isMainThread } from "node:worker_threads";
    if (!isMainThread) { writeSync(1, "stalled"); for (;;); }
    export default { name: "stall", version: "1.0.0", contract: 1 };`,
  );
  const long = ["--identify", "hc-kml", "--bootstrap.replications", "500000", "--workers", "2", "--out", "stopped"];
  const child = spawn(process.execPath, [bin, "fit", "svar", macro, ...small, ...long, "--plugin", plugin], {
    cwd: path(),
  });
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(existsSync(path("stopped"))).toBe(false);
});
