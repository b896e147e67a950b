import { InputError } from "@shockwise/core";
import { createRandom, mean, standardDeviation } from "@shockwise/distributions";
import { fromColumns, leastSquares, selectColumns } from "@shockwise/linalg";
import { createRepeatedLeastSquares } from "@shockwise/linalg/internal";
import { arrange } from "@shockwise/structural";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { exampleFrame, expectNear, range, simulateVar, warningCodes } from "#testing";
import { svar } from "../src";
import { createReplicator } from "../src/bootstrap/replicate";
import { createResampler } from "../src/bootstrap/resample";
import { covarianceFactor, fitReducedForm, lagSample, selectVarSeries } from "../src/toolkit";

const frame = await exampleFrame("us_macro_quarterly.csv");
const impact = [
  [1, 0],
  [0.5, 2],
];
const gaussian = (random) => [random.normal(), random.normal()];
const small = { variables: ["y1", "y2"], lags: 1, horizon: 4 };
const outside = (scheme) => ({
  plugin: {
    name: "outside",
    version: "1.0.0",
    contract: 1,
    schemes: [{ name: "x", summary: "", options: z.object({}), ...scheme }],
  },
  options: { scheme: "x" },
});

describe("resampling", () => {
  const values = fromColumns([range(40).map((t) => t * t)]);

  it.each(["residual", "block", "wild"])("by %s has a mean of zero in every row", (method) => {
    const draw = createResampler(values, { method, blockLength: 7 });
    const random = createRandom(1);
    const draws = range(20000).map(() => draw(random).values.data.slice());
    for (const t of [1, 6, 7, 39]) {
      const atRow = draws.map((data) => data[t]);
      expect(Math.abs(mean(atRow))).toBeLessThan((4 * standardDeviation(atRow)) / Math.sqrt(20000));
    }
  });

  it("keeps blocks whole, and rows within their stretch", () => {
    const { source } = createResampler(values, { method: "block", blockLength: 4, breaks: [16] })(createRandom(2));
    for (const t of range(40)) {
      expect(source[t] < 16).toBe(t < 16);
      if (t % 4 > 0) expect(source[t]).toBe(source[t - 1] + 1);
    }
  });
});

it("refits as QR does, also when the normal equations would fail", () => {
  for (const wobble of [1, 1e-7]) {
    const random = createRandom(3);
    const noise = () => range(50).map(() => random.normal());
    const x = fromColumns([range(50).map(() => 1), noise().map((value) => 1 + wobble * value)]);
    const y = fromColumns([noise()]);
    expectNear(
      createRepeatedLeastSquares(50, 2, 1)(x, y).coefficients.data,
      leastSquares(x, y).coefficients.data,
      1e-9,
    );
  }
});

it("rebuilds the data themselves, trend and exogenous column included, from their own residuals", () => {
  const specification = { variables: ["gap", "infl"], exogenous: ["gs1"], deterministic: "const+trend" };
  const model = fitReducedForm(lagSample(selectVarSeries(frame, specification), 3));
  const { rows, cols } = model.regressors;
  const deflated = {
    ...model.residuals,
    data: model.residuals.data.map((value) => value * Math.sqrt(1 - cols / rows)),
  };
  const innovations = { values: model.residuals, toResiduals: () => deflated };
  const replica = createReplicator(model, { method: "residual" }, { innovations })(createRandom(1));
  expectNear(replica.outcomes.data, model.outcomes.data, 1e-9);
  expectNear(replica.coefficients.data, model.coefficients.data, 1e-8);
});

describe("bands", () => {
  const data = simulateVar(impact, 400, 5, gaussian);

  it("give the textbook standard error of a standard deviation", async () => {
    const long = simulateVar(impact, 4000, 6, gaussian);
    const { arrays } = await svar(long, { ...small, bootstrap: { replications: 600 } });
    expectNear(arrays.impact.stdErrors[0][0] * Math.sqrt(2 * 4000), 1, 0.1);
  });

  it.each(["residual", "block"])("from the %s bootstrap cover the truth nine times in ten", async (method) => {
    const hits = [];
    for (const seed of range(150)) {
      const sample = simulateVar(impact, 300, seed, gaussian);
      const { arrays } = await svar(sample, { ...small, seed, bands: [0.9], bootstrap: { method, replications: 199 } });
      const [{ lower, upper }] = arrays.irf.bands;
      for (const h of [0, 2]) hits.push(Number(lower[h][1][1] <= 2 * 0.5 ** h && 2 * 0.5 ** h <= upper[h][1][1]));
    }
    expectNear(mean(hits), 0.9, 0.06);
  });

  it("from the wild bootstrap come with a warning", async () => {
    expect(warningCodes(await svar(data, { ...small, bootstrap: { method: "wild", replications: 20 } }))).toEqual([
      "narrow-bands",
    ]);
  });

  it("depend on the seed alone", async () => {
    const bands = async (seed) =>
      (await svar(data, { ...small, seed, bootstrap: { replications: 30 } })).arrays.irf.bands;
    expect(await bands(1)).toEqual(await bands(1));
    expect(await bands(1)).not.toEqual(await bands(2));
  });

  it("are unchanged when a scheme shuffles its shocks in each replication", async () => {
    const shuffling = outside({
      identify(model, _, { random }) {
        const first = random.integer(2);
        const signs = [0, 1].map(() => 2 * random.integer(2) - 1);
        return { impact: arrange(covarianceFactor(model), { order: [first, 1 - first], signs }) };
      },
    });
    const options = { ...small, bootstrap: { replications: 100 } };
    expect((await svar(data, { ...options, identify: shuffling })).arrays.irf).toEqual(
      (await svar(data, options)).arrays.irf,
    );
  });

  it("of a scheme that identifies one shock equal that shock's in the full scheme", async () => {
    const partial = outside({ identify: (model) => ({ impact: selectColumns(covarianceFactor(model), [1]) }) });
    const options = { ...small, bootstrap: { replications: 100 } };
    const [one, both] = [await svar(data, { ...options, identify: partial }), await svar(data, options)];
    const second = (values) => values.map((rows) => rows.map((row) => [row[1]]));
    expectNear(one.arrays.fevd.bands[1].upper, second(both.arrays.fevd.bands[1].upper), 1e-10);
    expectNear(
      one.arrays.shocks.values,
      both.arrays.shocks.values.map((row) => [row[1]]),
      1e-10,
    );
    expect(one.verdict.status).toBe("assumed");
  });

  it("count the replications that fail", async () => {
    let failures = 0;
    const failing = outside({
      identify(model, _, { random, estimate }) {
        if (!estimate || random.uniform() > 0.2) return { impact: covarianceFactor(model) };
        failures++;
        throw new InputError("No luck.", "Try again.");
      },
    });
    const result = await svar(data, { ...small, identify: failing, bootstrap: { replications: 100 } });
    expect(failures).toBeGreaterThan(5);
    expect(result.statistics.failedReplications).toBe(failures);
    expect(result.warnings[0].message).toMatch(/No luck/);
  });
});
