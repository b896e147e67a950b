import { toFrame } from "@shockwise/core";
import { drawExponential, mean } from "@shockwise/distributions";
import { fromRows, outerProduct, toRows } from "@shockwise/linalg";
import { fitReducedForm, lagSample, selectVarSeries, structuralShocks } from "@shockwise/structural";
import { describe, expect, it } from "vitest";
import { amari, exampleFrame, expectNear, range, simulateVar, warningCodes } from "#testing";
import { hcKml, kml, svar } from "../src";
import { hcKmlScheme } from "../src/schemes/hc-kml";

const mixing = [
  [1, 0.6],
  [-0.5, 1],
];
const quick = { simulations: 39 };
const fitTo = (data, identify, rest = {}) =>
  svar(data, { variables: Object.keys(data), lags: 1, identify, bootstrap: { replications: 0 }, ...rest });

async function fits(count, scheme, shocks, impact = mixing, length = 400) {
  const results = [];
  for (const seed of range(count))
    results.push(await fitTo(simulateVar(impact, length, seed, shocks), scheme(quick), { seed }));
  return results;
}
const meanError = (results, impact = mixing) => mean(results.map(({ arrays }) => amari(impact, arrays.impact.values)));
const warningRate = (results) =>
  mean(results.map((result) => Number(warningCodes(result).includes("weak-identification"))));

const sharedUniform = (random, t) => [0, 1].map(() => (t < 200 ? 1 : 3) * (random.uniform() - 0.5));
const swappedGaussian = (random, t) => (t < 200 ? [1, 3] : [3, 1]).map((sd) => sd * random.normal());
const skewed = (random) => drawExponential(random) - 1;

describe("on simulated data", () => {
  it("HC-KML survives shared volatility, where KML fails and says so", async () => {
    const [robust, plain] = [await fits(8, hcKml, sharedUniform), await fits(8, kml, sharedUniform)];
    expect(meanError(robust)).toBeLessThan(0.06);
    expect(warningRate(robust)).toBe(0);
    expect(meanError(plain)).toBeGreaterThan(0.4);
    expect(warningRate(plain)).toBe(1);
  });

  it("HC-KML identifies Gaussian shocks by their relative volatility, and finds their variance paths", async () => {
    const results = await fits(8, hcKml, swappedGaussian);
    expect(meanError(results)).toBeLessThan(0.04);
    expect(results[0].verdict.evidence[0]).toContain("relative volatility");
    const pathMean = (from, to) =>
      mean(results.flatMap(({ arrays }) => arrays.variancePath.values.slice(from, to).map(([first]) => first)));
    expectNear([pathMean(0, 170), pathMean(230, 399)], [0.2, 1.8], 0.06);
  });

  it("HC-KML's bootstrap keeps each shock's volatility in place, and takes its size from the rows drawn", () => {
    const frame = toFrame(simulateVar(mixing, 400, 1, swappedGaussian));
    const model = fitReducedForm(lagSample(selectVarSeries(frame, { variables: ["y1", "y2"] }), 1));
    const impact = fromRows(mixing);
    const { values, toResiduals } = hcKmlScheme.resampling(model, { impact }, {}).innovations;
    const meanSquares = (rows) => [0, 1].map((j) => mean(rows.map((row) => row[j] ** 2)));
    // Only rows of the first regime are drawn.
    const source = range(399).map((t) => t % 150);
    const [pool, plain] = [values, structuralShocks(model, impact)].map(toRows);
    const residuals = toResiduals(fromRows(source.map((t) => pool[t])));
    const shocks = toRows(structuralShocks({ ...model, residuals }, impact));

    expectNear(meanSquares(shocks), meanSquares(source.map((t) => plain[t])), 1e-10);
    const [before, after] = [shocks.slice(0, 180), shocks.slice(220)].map(meanSquares);
    expectNear([after[0] / before[0], before[1] / after[1]], [9, 9], 0.3);
  });

  it.each([hcKml, kml])("%o recovers four skewed shocks", async (scheme) => {
    const impact = range(4).map((i) => range(4).map((j) => (i === j ? 1 : 0.4 * Math.sin(1 + 3 * i + j))));
    const results = await fits(2, scheme, (random) => range(4).map(() => skewed(random)), impact, 600);
    expect(meanError(results, impact)).toBeLessThan(0.15);
    expect(warningRate(results)).toBe(0);
  });
});

describe("the verdict warns of Gaussian shocks", () => {
  it.each([
    ["with constant variances", (random) => [random.normal(), random.normal()]],
    ["with a shared break in volatility", (random, t) => [0, 1].map(() => (t < 100 ? 1 : 3) * random.normal())],
    [
      "with shared volatility too fast to smooth",
      (random) => {
        const sd = Math.exp(0.6 * random.normal());
        return [sd * random.normal(), sd * random.normal()];
      },
    ],
  ])("%s", async (_, shocks) => {
    expect(warningRate(await fits(30, hcKml, shocks, mixing, 200))).toBeGreaterThanOrEqual(0.8);
  });

  it("and names them, but not the shock that is identified", async () => {
    const impact = [
      [1, 0.1, 0.2],
      [0.1, 1, -0.2],
      [-0.2, 0.1, 1],
    ];
    const data = simulateVar(impact, 500, 1, (random) => [random.normal(), skewed(random), random.normal()]);
    const { verdict } = await fitTo(data, hcKml({ simulations: 99 }));
    expect(verdict.summary).toMatch(/do not identify the shocks "y1" and "y3"\..*"y2" is identified/);
  });
});

describe("on US data", async () => {
  const frame = await exampleFrame("us_macro_quarterly.csv");
  const model = { lags: 4, from: "1975Q4", identify: hcKml(quick), bootstrap: { replications: 60 } };
  const result = await svar(frame, { ...model, variables: ["gap", "infl", "gs1"] });

  it("the impact matrix reproduces the covariance", () => {
    const impact = fromRows(result.arrays.impact.values);
    expectNear(toRows(outerProduct(impact, impact)), result.arrays.covariance.values, 1e-10);
  });

  it("units and column order change neither the estimate, its errors nor the verdict", async () => {
    const columns = new Map([...frame.columns, ["infl", frame.columns.get("infl").map((value) => value * 1e6)]]);
    const other = await svar({ ...frame, columns }, { ...model, variables: ["gs1", "gap", "infl"] });
    const back = (rows) => [1, 2, 0].map((i) => [1, 2, 0].map((j) => rows[i][j] / (i === 2 ? 1e6 : 1)));
    expectNear(back(other.arrays.impact.values), result.arrays.impact.values, 1e-6);
    expectNear(back(other.arrays.impact.stdErrors), result.arrays.impact.stdErrors, 1e-4);
    const pValues = ({ tests }) =>
      tests
        .filter(({ name }) => name === "identification")
        .map(({ pValue }) => pValue)
        .sort();
    expect(pValues(other)).toEqual(pValues(result));
  });

  it("rounding in the data moves no statistic of the verdict", async () => {
    const columns = new Map([...frame.columns, ["infl", frame.columns.get("infl").map((value) => value * 1.1)]]);
    const other = await svar({ ...frame, columns }, { ...model, variables: result.options.variables });
    const simulated = ({ tests }) =>
      tests.filter(({ distribution }) => distribution === "simulated").map((test) => [test.statistic, test.pValue]);
    expectNear(simulated(other), simulated(result), 1e-8);
  });

  it("the result records the bandwidth and the bootstrap that were used", () => {
    expect(result.options).toMatchObject({
      identify: { bandwidth: Math.sqrt(173) },
      bootstrap: { method: "block", blockLength: 18 },
    });
  });

  it("one variable has nothing to identify", async () => {
    const single = await svar(frame, { ...model, variables: ["gap"] });
    expect(single.verdict.status).toBe("identified");
    expectNear(single.arrays.impact.values[0][0] ** 2, single.arrays.covariance.values[0][0], 1e-12);
  });
});
