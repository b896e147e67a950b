import {
  type Context,
  InputError,
  type Label,
  locateDate,
  type ReducedForm,
  type Task,
  type Test,
} from "@shockwise/core";
import { add, block, gram, leastSquares, logAbsDeterminant, type Matrix, scale } from "@shockwise/linalg";
import { createReplicator } from "../bootstrap/replicate";

type Statistics = [breakPoint: number, sampleSplit: number];

const replications = 999;

/** Likelihood ratios for a change at `row`: in coefficients and covariance, and in coefficients alone. */
function chowStatistics({ regressors, outcomes, residuals }: ReducedForm, row: number): Statistics | null {
  const { rows } = outcomes;
  const squaresOf = (first: number, end: number): Matrix | null => {
    const fit = leastSquares(
      block(regressors, first, end, 0, regressors.cols),
      block(outcomes, first, end, 0, outcomes.cols),
    );
    return fit && gram(fit.residuals);
  };
  const [before, after] = [squaresOf(0, row), squaresOf(row, rows)];
  if (!before || !after) return null;
  const deviance = (squares: Matrix, count: number): number => count * logAbsDeterminant(scale(squares, 1 / count));
  const stable = deviance(gram(residuals), rows);
  return [stable - deviance(before, row) - deviance(after, rows - row), stable - deviance(add(before, after), rows)];
}

/** The statistics under a stable VAR. The wild bootstrap keeps a change in variance, which the second test allows. */
export const chowTask: Task<{ model: ReducedForm; row: number }, Statistics> = {
  name: "var/chow",
  prepare({ model, row }) {
    const replicators = (["residual", "wild"] as const).map((method) => createReplicator(model, { method }));
    return (_, random) => {
      const [breakPoint, sampleSplit] = replicators.map((nextModel, which) => {
        const replica = nextModel(random);
        return (replica && chowStatistics(replica, row)?.[which]) ?? Infinity;
      });
      return [breakPoint, sampleSplit];
    };
  },
};

/** Chow tests with bootstrap p-values, since the chi-squared ones reject far too often (Candelon and Lütkepohl 2001). */
export async function chowTests(model: ReducedForm, date: Label, seed: number, context: Context): Promise<Test[]> {
  const option = "diagnostics.chow";
  const { labels } = model.timeline;
  const row = locateDate(model.timeline, date, option);
  const needed = model.regressors.cols + model.variables.length;
  if (Math.min(row, labels.length - row) < needed) {
    const fits = labels.length >= 2 * needed;
    throw new InputError(
      `A Chow test at ${date} needs ${needed} rows on each side, and has ${row} and ${labels.length - row}.`,
      fits ? `Choose a date from ${labels[needed]} to ${labels.at(-needed)}, or use fewer lags.` : "Use fewer lags.",
      { option },
    );
  }
  const observed = chowStatistics(model, row);
  if (!observed) {
    throw new InputError(
      `The regressors are collinear on one side of ${date}.`,
      "Leave out a dummy that is constant there.",
      { option },
    );
  }
  const asLarge = [1, 1];
  await context.repeat(chowTask, { input: { model, row }, count: replications, seed, label: "Chow test" }, (drawn) => {
    for (const which of [0, 1]) asLarge[which] += Number(drawn[which] >= observed[which]);
  });
  const kinds = [
    { name: "chow-break-point", hypothesis: "neither the coefficients nor the covariance change at that date" },
    { name: "chow-sample-split", hypothesis: "the coefficients do not change at that date" },
  ];
  return kinds.map((kind, which) => ({
    ...kind,
    subject: String(labels[row]),
    statistic: observed[which],
    distribution: "bootstrap",
    pValue: asLarge[which] / (replications + 1),
  }));
}
