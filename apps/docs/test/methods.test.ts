import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createRegistry, describeOptions, fit, runCommand, schemaOf } from "@shockwise/core";
import { readData } from "@shockwise/data";
import { simulate } from "@shockwise/simulation";
import { unzipSync } from "fflate";
import { expect, it, onTestFinished } from "vitest";
import { expectNear } from "#testing";
import plugins from "../../cli/src/bundled-plugins";
import { valueAt, withValue } from "../src/form/spec";
import { download, inChromium, linkTo, report, run, savedResult, useSite } from "./site";

const registry = createRegistry(plugins);
const cli = fileURLToPath(new URL("../../cli/bin/shockwise.js", import.meta.url));

const fits = [
  ...registry.list("examples").flatMap((example) => example.fits.map((one) => ({ example, ...one }))),
  {
    example: registry.get("examples", "us-policy"),
    estimator: "side-by-side",
    options: {
      variables: ["gap", "infl"],
      lags: 2,
      schemes: ["cholesky", { scheme: "variance-break", breaks: [1984] }],
    },
  },
];

const small = {
  "bootstrap.replications": 20,
  draws: 100,
  burnIn: 50,
  thin: 1,
  marginalDensity: false,
  volatilities: [{ volatility: "markov" }],
  chains: 2,
  lags: 2,
  horizon: 4,
  "grid.gamma": 8,
  "grid.c": 8,
  "responses.draws": 20,
  "responses.paths": 10,
};

const fieldsOf = (estimator) => describeOptions(schemaOf(estimator, registry));

function shrunk(estimator, options) {
  return fieldsOf(estimator)
    .filter((field) => field.path.join(".") in small && (valueAt(options, field.path) ?? field.default))
    .reduce((spec, { path }) => withValue(spec, path, small[path.join(".")]), options);
}

function numbersIn(value) {
  if (typeof value === "number") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

function expectSameToFourDecimals(actual, expected) {
  expect(actual.options).toEqual(expected.options);
  expect(actual.verdict?.status).toBe(expected.verdict?.status);
  const [ours, theirs] = [actual, expected].map((result) =>
    numbersIn([result.parameters, result.tests, result.arrays]),
  );
  expect(theirs.length).toBeGreaterThan(0);
  expectNear(
    ours.map((value, i) => value - theirs[i]),
    theirs.map(() => 0),
    5e-5,
  );
}

inChromium("the playground's numbers", () => {
  const open = useSite();

  it("are the command line's for the main example, by the command that it offers", async () => {
    const page = await open("playground.html");
    await page.selectOption("#example", { index: 1 });
    await run(page);
    await report(page).getByRole("img", { name: "Impulse responses", exact: true }).waitFor();

    const folder = mkdtempSync(join(tmpdir(), "shockwise-site-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const files = unzipSync((await download(page, "Download all")).content);
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    const read = (path) => readFileSync(join(folder, path), "utf8");
    expect(read("command.txt").trim()).toBe((await page.textContent("#command")).trim());
    execFileSync(process.execPath, [cli, ...read("command.txt").trim().split(" ").slice(1)], { cwd: folder });

    const [ours, theirs] = ["result.json", "results/result.json"].map((path) => JSON.parse(read(path)));
    expect(ours.options.bootstrap.replications).toBe(1000);
    expect(ours.provenance.dataHash).toBe(theirs.provenance.dataHash);
    expectSameToFourDecimals(ours, theirs);
  });

  const isSampler = (estimator) => fieldsOf(estimator).some(({ path }) => path[0] === "chains");
  const names = (wanted) => registry.list("estimators").flatMap((one) => (isSampler(one) === wanted ? [one.name] : []));

  async function fitInBrowser(name, settings) {
    const { example, options: given } = fits.find(({ estimator }) => estimator === name) ?? expect.fail("Add a fit.");
    const options = shrunk(registry.get("estimators", name), given);
    const page = await open(linkTo({ example: example.name, fit: name, options }), settings);
    await page.locator("#data-status", { hasText: `${example.name}.csv: ` }).waitFor();
    await run(page);
    const result = await savedResult(page);
    expect(await report(page).locator(".verdict p").innerText()).toBe(result.verdict.summary);
    return { example, options, result, workers: page.workers().length };
  }

  // The main example is of svar.
  it.each(names(false).filter((name) => name !== "svar"))("are Node's for %s", async (name) => {
    const { example, options, result } = await fitInBrowser(name, { cores: 2, keepAs: "two cores" });
    expectSameToFourDecimals(result, await fit(registry, name, await readData(await example.csv()), options));
  });

  // The last bit of Math differs from Node's, and a chain magnifies it.
  it.each(names(true))("are the same on one core as on two for %s", async (name) => {
    const [one, two] = await Promise.all([
      fitInBrowser(name, { cores: 1, keepAs: "one core" }),
      fitInBrowser(name, { cores: 2 }),
    ]);
    expect(two.workers - one.workers).toBe(2);
    expect(two.result).toEqual(one.result);
  });

  it("are Node's for a study that uses another plugin's tasks, and for a calculation", async () => {
    const options = { replications: 3, methods: ["hc-kml"], observations: [100, 120], bootstrap: { replications: 19 } };
    const page = await open(linkTo({ simulate: "non-gaussian", options }), { cores: 2, keepAs: "two cores" });
    await run(page);
    expectSameToFourDecimals(await savedResult(page), await simulate(plugins, "non-gaussian", options));

    await page.selectOption("#method", { label: `x11: ${registry.get("commands", "x11").summary}` });
    await run(page);
    expectSameToFourDecimals(await savedResult(page), await runCommand(registry, "x11", {}));
  });
});
