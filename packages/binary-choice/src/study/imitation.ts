import { type Columns, findParameter, fit, type Imitation, InputError, refitting } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { column, type Matrix, multiplyVector } from "@shockwise/linalg";
import type { Observations } from "../design";
import type { Names } from "../names";
import { isLikelihoodMethod, type Options } from "../options";
import { selectSample } from "../sample";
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

function fixedColumns({ weights, cluster }: Options, names: Names, data: Observations): World["columns"] {
  const columns: World["columns"] = [];
  if (weights && data.weights) columns.push([weights, data.weights]);
  if (cluster && data.clusters) columns.push([data.clusters.name, new Float64Array(data.clusters.codes)]);
  if (data.instruments) columns.push(...columnsOf(data.instruments, names.instruments));
  return [
    ...columns,
    ...columnsOf(data.regressors, names.regressors),
    ...columnsOf(data.varianceRegressors, names.varianceRegressors),
  ];
}

/** The samples hold only the rows that were fitted, with each category as its dummies. */
function optionsForDummies(options: Options, { regressors, varianceRegressors, instruments }: Names): Options {
  const lists = { exogenous: regressors.slice(1, -1), varianceRegressors: varianceRegressors.slice(1), instruments };
  return { ...options, ...lists, categories: [], baseLevels: [], from: undefined, to: undefined };
}

/** In the null, neither variance moves and the instruments are irrelevant. */
export const binaryChoiceImitation: Imitation<Options, World, Columns> = {
  async calibrate(frame, options, { registry }) {
    if (!isLikelihoodMethod(options.method)) {
      throw new InputError(
        `The method ${options.method} estimates no law for the errors, so samples cannot be drawn from it.`,
        "Study a probit or logit fit of the same model.",
      );
    }
    const { names, data } = selectSample(frame, options);
    const { outcome, endogenous, regressors, varianceRegressors, instruments } = names;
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
      options: optionsForDummies(options, names),
      names,
      columns: fixedColumns(options, names, data),
      truths: new Map([endogenous, "rho", ...regressors].map((name) => [name, value(name)])),
    };
    const slopes = Float64Array.from(instruments, (name) => value(`${endogenous}: ${name}`));
    const moved = data.instruments && multiplyVector(data.instruments, slopes);
    const regressorMean = steady.regressorMean.map((part, i) => part + (moved?.[i] ?? 0));
    const shift = moved ? mean(moved) : 0;
    const unmoved = steady.regressorMean.map((part) => part + shift);
    const pooled = logVariance.slice().fill(Math.log(mean(logVariance.map(Math.exp))));
    return {
      fitted: { ...shared, model: { ...steady, regressorMean, regressorLogVariance: logVariance, choiceLogVariance } },
      unidentified: { ...shared, model: { ...steady, regressorMean: unmoved, regressorLogVariance: pooled } },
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
