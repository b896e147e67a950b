import { type Columns, findParameter, fit, type Imitation, InputError, refitting } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { column, type Matrix, multiplyVector } from "@shockwise/linalg";
import { isLikelihoodMethod, type Options } from "../options";
import { type Names, selectSample } from "../sample";
import { drawRows, type RowModel } from "./model";

interface World {
  options: Options;
  names: Names;
  /** The exogenous columns stay as they are in the data. */
  columns: [string, Float64Array][];
  model: RowModel;
  truths: Map<string, number>;
}

const columnsOf = (matrix: Matrix, names: readonly string[]): World["columns"] =>
  names.map((name, j) => [name, column(matrix, j)]);

/** In the null, neither variance moves. */
export const binaryChoiceImitation: Imitation<Options, World, Columns> = {
  async calibrate(frame, options, { registry }) {
    if (!isLikelihoodMethod(options.method)) {
      throw new InputError(
        `The method ${options.method} estimates no law for the errors, so samples cannot be drawn from it.`,
        "Study a probit or logit fit of the same model.",
      );
    }
    const { names, data } = selectSample(frame, options);
    const { outcome, endogenous, regressors, varianceRegressors } = names;
    const result = await fit(registry, "binary-choice", frame, { ...options, profile: false });
    const value = (name: string): number => findParameter(result, name).estimate;
    const inMean = (prefix: string): Float64Array =>
      multiplyVector(
        data.regressors,
        Float64Array.from(regressors, (name) => (name === endogenous ? 0 : value(prefix + name))),
      );
    const inVariance = (slope: (name: string, j: number) => number): Float64Array =>
      multiplyVector(data.varianceRegressors, Float64Array.from(varianceRegressors, slope));

    const steady = {
      choiceIndex: inMean(""),
      regressorMean: inMean(`${endogenous}: `),
      effect: value(endogenous),
      rho: value("rho"),
      isLogit: options.method === "logit",
    };
    const logVariance = inVariance((name) => value(`${endogenous} variance: ${name}`));
    const choiceLogVariance =
      options.heteroskedastic === "both"
        ? inVariance((name, j) => (j === 0 ? 0 : value(`${outcome} variance: ${name}`)))
        : undefined;
    const shared = {
      options,
      names,
      columns: [...columnsOf(data.regressors, regressors), ...columnsOf(data.varianceRegressors, varianceRegressors)],
      truths: new Map([endogenous, "rho", ...regressors].map((name) => [name, value(name)])),
    };
    const pooled = logVariance.slice().fill(Math.log(mean(logVariance.map(Math.exp))));
    return {
      fitted: { ...shared, model: { ...steady, regressorLogVariance: logVariance, choiceLogVariance } },
      unidentified: { ...shared, model: { ...steady, regressorLogVariance: pooled } },
    };
  },
  design: ({ options, names, columns, model, truths }, registry) => ({
    generate(random) {
      const { choice, regressor } = drawRows(model, random);
      return Object.fromEntries([...columns, [names.outcome, choice], [names.endogenous, regressor]]);
    },
    methods: [refitting(registry, "binary-choice", options, truths)],
  }),
};
