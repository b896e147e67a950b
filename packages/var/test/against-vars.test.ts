import { describe, expect, it } from "vitest";
import { exampleFrame, expectNear, findTest } from "#testing";
import { longRun, shortRun, svar } from "../src";
import reference from "./reference/vars.json";

const frame = await exampleFrame("us_macro_quarterly.csv");
const base = { variables: ["gap", "infl", "gs1"], horizon: 8, bootstrap: { replications: 0 } };
const models = {
  plain: { ...base, lags: 3, forecast: { steps: 4 } },
  full: {
    ...base,
    lags: 2,
    deterministic: "const+trend",
    seasonalDummies: true,
    exogenous: ["growth"],
    forecast: { steps: 4, exogenous: [{ column: "growth", values: [1, 2, 3, 4] }] },
  },
};

function expectTest(result, name, subject, { statistic, df, pValue }) {
  const test = findTest(result, name, subject);
  expectNear([test.statistic, ...test.df, test.pValue], [statistic, ...df, pValue], 1e-8, name);
}

describe.each(["plain", "full"])("the %s VAR equals R's vars", async (which) => {
  const result = await svar(frame, models[which]);
  const expected = reference[which];

  it.each(["coefficients", "irf", "cumulativeIrf", "fevd", "roots", "forecast"])("in %s", (name) => {
    expectNear(result.arrays[name].values, expected[name], 1e-9);
  });

  it("in its likelihood, standard errors and forecast intervals", () => {
    expectNear(result.statistics.logLikelihood, expected.logLikelihood, 1e-10);
    expectNear(result.arrays.coefficients.stdErrors, expected.stdErrors, 1e-9);
    expectNear(result.arrays.forecast.bands[0].upper, expected.forecastUpper, 1e-9);
  });

  it("in its residual tests", () => {
    expectTest(result, "portmanteau", undefined, expected.portmanteau);
    expectTest(result, "portmanteau-adjusted", undefined, expected.portmanteauAdjusted);
    expectTest(result, "serial-lm", undefined, expected.lm);
    expectTest(result, "serial-lm-f", undefined, expected.edgertonShukur);
    expectTest(result, "arch", "all variables", expected.arch);
    expectTest(result, "normality", undefined, expected.normality.JB);
    expectTest(result, "skewness", undefined, expected.normality.Skewness);
    expectTest(result, "kurtosis", undefined, expected.normality.Kurtosis);
  });

  it.each(base.variables)("in the causality tests of %s", (cause) => {
    expectTest(result, "granger-causality", cause, expected.causality[cause].Granger);
    expectTest(result, "instantaneous-causality", cause, expected.causality[cause].Instant);
  });

  it("under long-run restrictions", async () => {
    const { arrays } = await svar(frame, { ...models[which], identify: longRun() });
    expectNear(arrays.impact.values, expected.longRunImpact, 1e-8);
  });
});

it("names its sample and regressors", async () => {
  const { sample, arrays } = await svar(frame, models.plain);
  expect(sample).toMatchObject({ from: "1960Q4", to: "2019Q4", observations: 237 });
  expect(arrays.coefficients.labels.regressor).toEqual(reference.plain.regressors);
});

it.each(["none", "trend"])("equals vars with the deterministic terms %s", async (deterministic) => {
  const { arrays } = await svar(frame, { ...base, lags: 1, deterministic });
  expectNear(arrays.coefficients.values, reference[deterministic].coefficients, 1e-9);
});

it.each([...["aic", "hq", "bic", "fpe"].entries()])(
  "chooses lags as vars does, by criterion %i, %s",
  async (c, lags) => {
    const { arrays, statistics } = await svar(frame, { ...base, lags, maxLags: 8, deterministic: "const+trend" });
    expectNear(arrays.lagCriteria.values, reference.criteria, 1e-9);
    const column = reference.criteria.map((row) => row[c]);
    expect(statistics.lags).toBe(1 + column.indexOf(Math.min(...column)));
  },
);

it("equals vars in an over-identified AB model", async () => {
  const result = await svar(frame, {
    ...models.plain,
    identify: shortRun({
      a: [
        [1, 0, 0],
        [null, 1, 0],
        [0, "*", 1],
      ],
    }),
  });
  expectNear(result.arrays.a.values, reference.shortRun.a, 1e-6);
  expectNear(result.arrays.b.values, reference.shortRun.b, 1e-6);
  expectNear(result.arrays.a.stdErrors, reference.shortRun.aStdErrors, 1e-4);
  expectTest(result, "over-identification", undefined, reference.shortRun.test);
});
