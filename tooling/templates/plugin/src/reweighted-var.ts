import { bandsOption, commonOptions, type Estimator, excludeOption, mergeFindings } from "@shockwise/core";
import { cholesky, gram, leastSquares, type Matrix, scale, transpose } from "@shockwise/linalg";
import {
  analyse,
  analysisOptions,
  defineDraws,
  describeSample,
  fittedPart,
  horizonOption,
  lagSample,
  planAnalyses,
  selectVarSeries,
  variablesOption,
  withAnalyses,
} from "@shockwise/structural";
import * as z from "zod";

const schema = z.strictObject({
  variables: variablesOption,
  lags: z.int().min(0).describe("The number of lags"),
  exclude: excludeOption,
  draws: z.int().min(20).default(1000).describe("The number of draws"),
  horizon: horizonOption,
  bands: bandsOption,
  ...commonOptions,
  ...analysisOptions,
});

/** Rubin's Bayesian bootstrap: each draw is least squares with random weights on the rows. */
export const reweightTask = defineDraws<{ outcomes: Matrix; regressors: Matrix }>(
  "reweighted-var/draws",
  ({ outcomes, regressors }) =>
    (_, random) => {
      const weights = Array.from({ length: outcomes.rows }, () => -Math.log(random.uniform()));
      const weigh = (rows: Matrix): Matrix => ({
        ...rows,
        data: rows.data.map((value, cell) => value * Math.sqrt(weights[Math.floor(cell / rows.cols)])),
      });
      const fit = leastSquares(weigh(regressors), weigh(outcomes));
      const impact = fit && cholesky(scale(gram(fit.residuals), 1 / weights.reduce((a, b) => a + b)));
      if (!fit || !impact) return { rejected: "The weighted rows were collinear." };
      return { model: { coefficients: transpose(fit.coefficients), impact } };
    },
);

/** It ends at draws. Responses, decompositions, forecasts, scenarios and bands follow from `analyse`. */
export const reweightedVar: Estimator<z.output<typeof schema>> = {
  name: "reweighted-var",
  summary: "A recursive VAR whose uncertainty comes from reweighting its rows",
  options: (registry) => withAnalyses(schema, registry),
  savesDraws: true,
  async fit(frame, options, context) {
    const sample = lagSample(selectVarSeries(frame, options), options.lags);
    const plan = planAnalyses(frame, { kind: "posterior", sample, shockNames: sample.variables }, options, context);
    const { outcomes, regressors } = fittedPart(sample);
    const draws = { task: reweightTask, input: { outcomes, regressors }, count: options.draws, countOption: "draws" };
    const { findings, counts } = await analyse(plan, draws, context);
    return mergeFindings(findings, {
      sample: describeSample(sample),
      statistics: { draws: counts.kept },
      verdict: { status: "assumed", summary: "The shocks rest on the order of the variables." },
      warnings: sample.warnings,
    });
  },
};
