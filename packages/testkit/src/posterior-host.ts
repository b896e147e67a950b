import { bandsOption, commonOptions, type Estimator, type Plugin } from "@shockwise/core";
import { type Matrix, scale } from "@shockwise/linalg";
import {
  analyse,
  analysisOptions,
  covarianceFactor,
  defineDraws,
  fitReducedForm,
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
  lags: z.int().min(0),
  horizon: horizonOption,
  bands: bandsOption,
  ...commonOptions,
  ...analysisOptions,
});

const count = 40;

/** Least squares, shaken a little. The draws have unequal weights, and no covariance beside their impact matrix. */
const task = defineDraws<{ coefficients: Matrix; impact: Matrix }>("testkit/posterior", (fit) => (_, random) => {
  const shake = (matrix: Matrix): Matrix => scale(matrix, 1 + 0.05 * random.normal());
  return { model: { coefficients: shake(fit.coefficients), impact: shake(fit.impact) }, logWeight: random.uniform() };
});

const estimator: Estimator<z.output<typeof schema>> = {
  name: "test-posterior",
  summary: "Weighted draws with no estimate, as a Bayesian VAR gives them",
  options: (registry) => withAnalyses(schema, registry),
  async fit(frame, options, context) {
    const sample = lagSample(selectVarSeries(frame, options), options.lags);
    const plan = planAnalyses(frame, { kind: "posterior", sample, shockNames: sample.variables }, options, context);
    const model = fitReducedForm(sample);
    const input = { coefficients: model.coefficients, impact: covarianceFactor(model) };
    return (await analyse(plan, { task, input, count, countOption: "horizon" }, context)).findings;
  },
};

/** Stands in for the Bayesian estimators, which an author need not install. */
export const posteriorPlugin: Plugin = {
  name: "test-posterior",
  version: "0.0.0",
  contract: 1,
  estimators: [estimator],
  tasks: [task],
};
