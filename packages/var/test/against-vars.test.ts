import { describe, expect, it } from "vitest";
import { exampleFrame, expectNear } from "#testing";
import { svar } from "../src";
import reference from "./reference/vars.json";

const frame = await exampleFrame("us_macro_quarterly.csv");
const base = { variables: ["gap", "infl", "gs1"], horizon: 8, bootstrap: { replications: 0 } };

describe("a Cholesky VAR equals R's vars", async () => {
  const result = await svar(frame, { ...base, lags: 3 });
  const expected = reference.plain;

  it("in its sample and likelihood", () => {
    expect(result.sample).toMatchObject({ from: "1960Q4", to: "2019Q4", observations: 237 });
    expectNear(result.statistics.logLikelihood, expected.logLikelihood, 1e-10);
    expectNear(result.statistics.largestRoot, expected.roots[0], 1e-9);
  });

  it.each(["coefficients", "irf", "cumulativeIrf", "fevd"])("in %s", (name) => {
    expectNear(result.arrays[name].values, expected[name], 1e-9);
  });

  it("in the names of its regressors", () => {
    expect(result.arrays.coefficients.labels.regressor).toEqual(expected.regressors);
  });

  it.each(["none", "trend"])("with the deterministic terms %s", async (deterministic) => {
    const { arrays } = await svar(frame, { ...base, lags: 1, deterministic });
    expectNear(arrays.coefficients.values, reference[deterministic].coefficients, 1e-9);
  });
});
