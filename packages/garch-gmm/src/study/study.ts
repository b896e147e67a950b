import { type Columns, fit, InputError, type Outcome, outcomeOf, type Study } from "@shockwise/core";
import { drawGamma, normalQuantile, type Random } from "@shockwise/distributions";
import { defaultLongRunLags, fromColumns } from "@shockwise/linalg";
import * as z from "zod";
import { ols } from "../ols";
import { garchGmmOptions } from "../options";
import { standardise } from "../system";
import { drawErrors, type Process } from "./process";

const options = z.strictObject({
  design: z
    .enum(["paper", "strong", "unidentified", "constant-covariance"])
    .default("paper")
    .describe(
      "The paper's weak GARCH dynamics, ones that differ widely, ones that all elements share, or none in the covariance",
    ),
  errors: z.enum(["normal", "gamma"]).default("normal").describe("The innovations: normal, or standardised gamma(2)"),
  errorCovariance: z
    .number()
    .optional()
    .describe(
      "The errors' covariance; by default 0.24 for the strong design, 0.17 for the last, and otherwise 0.2. The paper also has 0.4",
    ),
  observations: z.int().min(100).max(1_000_000).default(1000).describe("T, the number of periods"),
  lags: garchGmmOptions.shape.lags,
});

type Options = z.output<typeof options>;
type Sample = Columns & Record<"y1" | "y2" | "x", Float64Array>;

const designs = {
  paper: { a: [0.1, 0.1, 0.2], b: [0.8, 0.7, 0.7], covariance: 0.2 },
  strong: { a: [0.2, 0.14, 0.1], b: [0.1, 0.1, 0.85], covariance: 0.24 },
  unidentified: { a: [0.1, 0.1, 0.1], b: [0.8, 0.8, 0.8], covariance: 0.2 },
  "constant-covariance": { a: [0.2, 0, 0.1], b: [0.1, 0, 0.85], covariance: 0.17 },
};

const BURN_IN = 200;
const EFFECT = 1;

function processOf({ design, errorCovariance: covariance = designs[design].covariance }: Options): Process {
  const { a, b } = designs[design];
  const start = [1, covariance, 1];
  const omega = start.map((mean, k) => mean * (1 - a[k] - b[k]));
  if (omega[1] ** 2 < omega[0] * omega[2]) return { omega, a, b, start };
  const most = Math.sqrt(omega[0] * omega[2]) / (1 - a[1] - b[1]);
  throw new InputError(
    `With a covariance of ${covariance}, the ${design} design's variances are not positive definite.`,
    `Keep it below ${most.toFixed(3)} in size.`,
    { option: "errorCovariance" },
  );
}

/** Section 4: y1 = x + y2 + e1 and y2 = x + e2. */
function generate(process: Process, { errors, observations }: Options, random: Random): Sample {
  const draw = errors === "normal" ? () => random.normal() : () => (drawGamma(random, 2) - 2) / Math.SQRT2;
  const [e1, e2] = drawErrors(process, BURN_IN + observations, () => [draw(), draw()]).map((e) => e.subarray(BURN_IN));
  const x = e1.map(() => random.normal());
  const y2 = x.map((value, t) => value + e2[t]);
  return { y1: x.map((value, t) => value + EFFECT * y2[t] + e1[t]), y2, x };
}

function olsOutcome({ y1, y2, x }: Sample, level: number): Outcome {
  const { values, stdErrors } = ols(standardise(y1, y2, fromColumns([x])), defaultLongRunLags(x.length));
  const covers = Math.abs(values[1] - EFFECT) <= normalQuantile((1 + level) / 2) * stdErrors[1];
  return { estimate: values[1], truth: EFFECT, covers };
}

export const garchGmmStudy: Study<Options, Sample> = {
  name: "garch-gmm",
  summary: "The effect of an endogenous regressor under GARCH errors (Prono, section 4)",
  options,
  replications: 500,
  design(settings, registry) {
    const { lags, level } = settings;
    const process = processOf(settings);
    const model = { y: "y1", endogenous: "y2", exogenous: ["x"], intercept: false, lags, level };
    const estimators = garchGmmOptions.shape.method.unwrap().options.map((method) => ({
      name: method,
      run: async (data: Sample) =>
        outcomeOf(await fit(registry, "garch-gmm", data, { ...model, method }), "y2", EFFECT),
    }));
    return {
      generate: (random) => generate(process, settings, random),
      tests: ["hansen-j"],
      methods: [{ name: "ols", run: (data) => olsOutcome(data, level) }, ...estimators],
    };
  },
};
