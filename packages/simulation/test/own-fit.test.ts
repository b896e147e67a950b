import binaryChoice, { fitBinaryChoice } from "@shockwise/binary-choice";
import { createRandom } from "@shockwise/distributions";
import garchGmm, { fitGarchGmm } from "@shockwise/garch-gmm";
import icaKml, { hcKml } from "@shockwise/ica-kml";
import { simulate } from "@shockwise/simulation";
import varPlugin, { sign, svar } from "@shockwise/var";
import volatility, { varianceBreak } from "@shockwise/volatility-svar";
import { describe, expect, it } from "vitest";
import { entryOf, expectWithinError, refusal, simulateVar, warningCodes } from "#testing";

const plugins = [varPlugin, icaKml, volatility, garchGmm, binaryChoice];
const study = (result, data, replications) => simulate(plugins, { result, data }, { replications });
const sampleOf = (plugin, options) => {
  const [own] = plugin.studies;
  return own.design({ ...own.options.parse(options), level: 0.95 }).generate(createRandom(1));
};
const warningRate = ({ arrays }, design, row) => entryOf(arrays.summary, [design, row, "warningRate"]);

describe("a study of an svar fit", () => {
  const impact = [
    [1, 0.3],
    [-0.4, 1],
  ];
  const data = simulateVar(impact, 400, 1, (random, t) => [(t < 200 ? 1 : 3) * random.normal(), random.normal()]);
  const model = { variables: ["y1", "y2"], lags: 1, bootstrap: { replications: 0 } };
  const row = "irf[0, y2, y1]";

  it("finds the bands of a Cholesky fit honest, and runs no null for it", async () => {
    const steady = simulateVar(impact, 400, 1, (random) => [random.normal(), random.normal()]);
    const result = await study(await svar(steady, { ...model, bootstrap: {} }), steady, 150);
    expect(result.arrays.summary.labels.design).toEqual(["fitted"]);
    expectWithinError(result, ["fitted", row, "coverage"], 0.95);
  });

  it.each([
    ["variance-break", varianceBreak({ breaks: ["201"] })],
    ["hc-kml", hcKml({ simulations: 39 })],
  ])("keeps what identifies %s, and takes it away in the null", async (_, identify) => {
    const result = await study(await svar(data, { ...model, identify }), data, 30);
    expectWithinError(result, ["fitted", row, "meanBias"], 0);
    expectWithinError(result, ["fitted", "irf[0, y1, y1]", "meanBias"], 0);
    expect(warningRate(result, "fitted", row)).toBeLessThan(0.1);
    expect(warningRate(result, "unidentified", row)).toBeGreaterThan(0.8);
  });

  it("refuses a set of models, and other data", async () => {
    const set = await svar(data, { ...model, identify: sign({ signs: ["+-"] }) });
    expect(await refusal(study(set, data, 2))).toContain("set of models");
    expect(await refusal(study(set, { ...data, y2: data.y1 }, 2))).toContain("not the data");
  });
});

describe("a study of a binary-choice fit", () => {
  const model = { y: "y1", endogenous: "y2", exogenous: ["x"], profile: false };

  it("recovers the fitted effect, and warns under the null", async () => {
    const data = sampleOf(binaryChoice, {});
    const result = await study(await fitBinaryChoice(data, model), data, 60);
    for (const row of ["y2", "rho", "x"]) expectWithinError(result, ["fitted", row, "medianBias"], 0);
    expect(warningRate(result, "fitted", "y2")).toBe(0);
    expect(warningRate(result, "unidentified", "y2")).toBeGreaterThan(0.9);
    expect(warningCodes(result)).not.toContain("optimistic");
  });

  it("says that it is optimistic when the fit warned, and refuses a score estimator", async () => {
    const data = sampleOf(binaryChoice, { alpha: 0 });
    expect(warningCodes(await study(await fitBinaryChoice(data, model), data, 2))).toContain("optimistic");
    const score = await fitBinaryChoice(data, {
      ...model,
      profile: undefined,
      method: "max-score",
      bootstrap: { replications: 0 },
    });
    expect(await refusal(study(score, data, 2))).toContain("no law for the errors");
  });
});

it("a study of a garch-gmm fit recovers the effect, and warns when variances are constant", async () => {
  const data = sampleOf(garchGmm, { design: "strong", observations: 2000 });
  const result = await study(
    await fitGarchGmm(data, { y: "y1", endogenous: "y2", exogenous: ["x"], method: "qmle" }),
    data,
    8,
  );
  expect(entryOf(result.arrays.summary, ["fitted", "y2", "medianAbsoluteError"])).toBeLessThan(0.1);
  expect(warningRate(result, "fitted", "y2")).toBeLessThan(0.2);
  expect(warningRate(result, "unidentified", "y2")).toBeGreaterThan(0.8);
});
