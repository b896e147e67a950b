import { distrusts, type Study, type StudyMethod } from "@shockwise/core";
import { type Random, studentTQuantile } from "@shockwise/distributions";
import { zeros } from "@shockwise/linalg";
import * as z from "zod";
import { isKClass } from "../common/k-class";
import { type FirstPassMethod, firstPass } from "../factor-model/first-pass";
import { type CentredPanel, centre } from "../factor-model/panel";
import { judgeProjection } from "../factor-model/projection-faults";
import { factorVerdict } from "../factor-model/verdict";

const options = z.strictObject({
  instruments: z.int().min(1).max(10_000).default(45).describe("K, the number of other assets"),
  observations: z.int().min(5).max(10_000).default(60).describe("T, the number of dates"),
  measurementSd: z.number().min(0).default(0.1).describe("The standard deviation of the factor's measurement error"),
  errorSd: z.number().positive().default(0.1).describe("The standard deviation of each asset's own error"),
  exposure: z.number().min(0).default(1).describe("Scales every beta; at 0 the factor moves no asset"),
});

type Options = z.output<typeof options>;

const [factorMean, factorSd] = [0.1, 0.1];

const pricing = { priced: [0], zeroBetaRate: false };

const methods: Record<string, FirstPassMethod> = {
  ols: { method: "ols", fuller: 1 },
  "2sls": { method: "2sls", fuller: 1 },
  liml: { method: "liml", fuller: 1 },
  b2sls: { method: "b2sls", fuller: 1 },
  fuller1: { method: "fuller", fuller: 1 },
  fuller4: { method: "fuller", fuller: 4 },
  gmm: { method: "gmm", fuller: 1 },
  olive: { method: "olive", fuller: 1 },
};

/** Section 4.1. The first asset is the one whose beta is wanted. */
function generate(
  { instruments, observations, measurementSd, errorSd, exposure }: Options,
  random: Random,
): CentredPanel {
  const truth = new Float64Array(observations).map(() => factorMean + factorSd * random.normal());
  const factors = { rows: observations, cols: 1, data: truth.map((x) => x + measurementSd * random.normal()) };
  const returns = zeros(instruments + 1, observations);
  for (let asset = 0; asset <= instruments; asset++) {
    const beta = exposure * (asset === 0 ? 1 : 1 + random.normal());
    for (let t = 0; t < observations; t++)
      returns.data[asset * observations + t] = beta * truth[t] + errorSd * random.normal();
  }
  return centre({ returns, factors }, false);
}

export const oliveStudy: Study<Options, CentredPanel> = {
  name: "olive",
  summary: "A beta on a mismeasured factor, with many instruments (Meng, Hu and Bai, section 4)",
  options,
  design(settings) {
    const { instruments, observations, level, exposure: trueBeta } = settings;
    const critical = studentTQuantile((1 + level) / 2, observations - 1);
    const methodOf = ([name, method]: [string, FirstPassMethod]): StudyMethod<CentredPanel> => ({
      name,
      run(panel) {
        const pass = firstPass(panel, method);
        const { betas, betaErrors } = pass;
        const estimate = betas.data[0];
        const covers = Math.abs(estimate - trueBeta) <= critical * betaErrors.data[0];
        const verdict = factorVerdict(panel, ["x"], pricing, judgeProjection(panel, method.method, pass));
        return { estimate, truth: trueBeta, covers, warned: distrusts(verdict) };
      },
    });
    return {
      generate: (random) => generate(settings, random),
      methods: Object.entries(methods)
        .filter(([, { method }]) => !isKClass(method) || instruments <= observations - 2)
        .map(methodOf),
    };
  },
};
