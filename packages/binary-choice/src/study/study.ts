import { type Columns, refitting, type Study } from "@shockwise/core";
import * as z from "zod";
import { binaryChoiceOptions, isLikelihoodMethod, type Method, replicationsOption } from "../options";
import { drawRows } from "./model";

const options = z.strictObject({
  alpha: z
    .number()
    .min(-3)
    .max(3)
    .default(0.9)
    .describe("alpha21, the slope of the log variance; 0 identifies nothing"),
  observations: z.int().min(50).max(1_000_000).default(500).describe("The number of rows"),
  method: binaryChoiceOptions.shape.method.describe(
    "The estimator. The choice's error is logistic for logit, and special-regressor gets a column of its own",
  ),
  bootstrap: z
    .strictObject({ replications: replicationsOption.default(199).describe("Replications in each two-step fit") })
    .prefault({}),
});

const [gamma1, rho, beta10, beta11, beta20, beta21] = [0.5, -0.6, 0.3, 0.4, 0.1, 0.2];
/** The special regressor is normal with a coefficient of 1, and about twice as wide as the rest of the choice. */
const SPECIAL_SD = 2;

type Row = [symbol: string, name: string, truth: number];

/** The score methods fix gamma1 at 1, so their truths are ratios to it. */
function rowsOf(method: Method, alpha: number): Row[] {
  const isScore = method === "max-score" || method === "smoothed-max-score";
  const unit = isScore ? gamma1 : 1;
  const effect: Row[] = isScore ? [] : [["gamma1", "y2", gamma1]];
  return [
    ...effect,
    ["rho", "rho", rho / unit],
    ["beta10", "const", beta10 / unit],
    ["beta11", "x", beta11 / unit],
    ["beta20", "y2: const", beta20],
    ["beta21", "y2: x", beta21],
    ["alpha20", "y2 variance: const", 0],
    ["alpha21", "y2 variance: x", alpha],
  ];
}

export const binaryChoiceStudy: Study<z.output<typeof options>, Columns> = {
  name: "binary-choice",
  summary: "A 0/1 outcome whose regressor is endogenous and heteroskedastic (Yang, Table 1)",
  options,
  replications: 500,
  design({ alpha, observations, method, bootstrap, level }, registry) {
    const rows = rowsOf(method, alpha);
    const hasSpecial = method === "special-regressor";
    const model = {
      ...{ y: "y1", endogenous: "y2", exogenous: ["x"], method, level },
      ...(!isLikelihoodMethod(method) && { bootstrap }),
      ...(hasSpecial && { specialRegressor: "v" }),
    };
    const truths = new Map(rows.map(([, name, truth]) => [name, truth]));
    return {
      generate(random) {
        const x = new Float64Array(observations).map(() => random.normal());
        const v = x.map(() => (hasSpecial ? SPECIAL_SD * random.normal() : 0));
        const { choice, regressor } = drawRows(
          {
            choiceIndex: x.map((value, i) => beta10 + beta11 * value + v[i]),
            regressorMean: x.map((value) => beta20 + beta21 * value),
            regressorLogVariance: x.map((value) => alpha * value),
            effect: gamma1,
            rho,
            isLogit: method === "logit",
          },
          random,
        );
        return { y1: choice, y2: regressor, x, ...(hasSpecial && { v }) };
      },
      methods: [{ ...refitting(registry, "binary-choice", model, truths), parameters: rows.map(([symbol]) => symbol) }],
    };
  },
};
