import binaryChoice from "@shockwise/binary-choice";
import garchGmm from "@shockwise/garch-gmm";
import icaKml from "@shockwise/ica-kml";
import ivEstimators from "@shockwise/iv-estimators";
import { simulate } from "@shockwise/simulation";
import varPlugin from "@shockwise/var";
import volatility from "@shockwise/volatility-svar";
import { expect, it } from "vitest";
import { entryOf, expectWithinError, refusal } from "#testing";

const run = (name, options) =>
  simulate([varPlugin, icaKml, volatility, ivEstimators, garchGmm, binaryChoice], name, options);

it("olive has the medians of Meng, Hu and Bai's Table 1", async () => {
  const study = await run("olive", { replications: 300, methods: ["ols", "2sls", "liml", "olive"] });
  for (const [method, bias] of Object.entries({ ols: -1 / 3, "2sls": -0.267, liml: 0.005, olive: 0 }))
    expectWithinError(study, [method, "medianBias"], bias);
  expectWithinError(study, ["2sls", "warningRate"], 1, 0.02);
  expectWithinError(study, ["olive", "warningRate"], 0, 0.02);
  const many = await run("olive", { replications: 2, instruments: 150 });
  expect(many.arrays.summary.labels.method).toEqual(["ols", "gmm", "olive"]);
});

it.each(["normal", "gamma"])("garch-gmm with %s errors biases OLS by the errors' covariance", async (errors) => {
  const study = await run("garch-gmm", { replications: 200, errorCovariance: [0.2, 0.4], errors, methods: ["ols"] });
  // A fat-tailed variance is usually below its mean in a sample, which raises the ratio a little.
  for (const covariance of [0.2, 0.4])
    expectWithinError(study, [covariance, "ols", "medianBias"], covariance, 0.1 * covariance);
  expect(await refusal(run("garch-gmm", { design: "strong", errorCovariance: 0.4 }))).toContain("positive definite");
});

it("binary-choice recovers every parameter of Yang's design", async () => {
  const study = await run("binary-choice", { replications: 60 });
  for (const row of study.arrays.summary.labels.parameter) expectWithinError(study, [row, "medianBias"], 0);
});

it("hc-kml has the distances of Herwartz and Wang's Table 1 under a break", async () => {
  const study = await run("hc-kml", { scenario: "V", replications: 100, methods: ["kml", "hc-kml", "tv-kml"] });
  for (const [method, distance] of Object.entries({ kml: 0.123, "hc-kml": 0.044, "tv-kml": 0.033 }))
    expectWithinError(study, [method, "meanAmari"], distance);
});

it.each([
  ["iv", { methods: ["liml", "lewbel"] }],
  ["proxy", { bootstrap: { replications: 0 } }],
  ["volatility", { bootstrap: { replications: 0 }, methods: ["variance-break", "garch"] }],
  ["non-gaussian", { bootstrap: { replications: 0 }, methods: ["pml"] }],
])("%s is unbiased and silent when strong, and warns when unidentified", async (name, options) => {
  const study = await run(name, { ...options, design: ["strong", "unidentified"], replications: 20 });
  for (const method of study.arrays.summary.labels.method) {
    expectWithinError(study, ["strong", method, "meanBias"], 0);
    expect(entryOf(study.arrays.summary, ["strong", method, "warningRate"])).toBeLessThan(0.2);
    expect(entryOf(study.arrays.summary, ["unidentified", method, "warningRate"])).toBeGreaterThan(0.7);
  }
});
