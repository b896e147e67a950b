import { addMultiple, columnsOf, placePrecision, sumOfProducts } from "../columns";
import type { Design } from "../design";

/** The parameters come in these groups, in this order. Each group acts on a row through one linear combination. */
export const groups = ["index", "control", "mean", "variance2", "variance1"] as const;
export type Group = (typeof groups)[number];

/** For each group, a number for each row: usually a derivative with respect to the group's combination. */
export type ByGroup = Record<Group, Float64Array>;

export function zerosByGroup(rows: number): ByGroup {
  const all = new Float64Array(groups.length * rows);
  const [index, control, mean, variance2, variance1] = groups.map((_, g) => all.subarray(g * rows, (g + 1) * rows));
  return { index, control, mean, variance2, variance1 };
}

/**
 * Each row's part of equations 5 and 12, at the parameters last placed. These are unconstrained: the index's
 * coefficients and rho, each times q = (1 - rho^2)^(-1/2); then delta, alpha2, and alpha1 if it is used.
 */
export class Rows {
  /** Where each part starts. The last coefficient of the index, at `effect`, carries gamma1. */
  readonly at: Record<"effect" | "control" | "delta" | "alpha2" | "alpha1" | "end", number>;
  /** The columns that each group's parameters multiply. */
  readonly columns: Record<Group, Float64Array[]>;
  /** The index over sigma1, the standardised first-stage error, and the two 1 / sigma. */
  readonly index: Float64Array;
  readonly errors: Float64Array;
  readonly precision1: Float64Array;
  readonly precision2: Float64Array;

  constructor({ mean, variance, instruments }: Design, isBothHeteroskedastic: boolean) {
    const { rows, cols } = mean.basis;
    const [index, variance2] = [mean.basis, variance.basis].map(columnsOf);
    const variance1 = isBothHeteroskedastic ? variance2.slice(1) : [];
    const vector = (): Float64Array => new Float64Array(rows);
    const firstStage = [...index.slice(0, -1), ...(instruments?.columns ?? [])];
    const alpha2 = cols + 1 + firstStage.length;
    const alpha1 = alpha2 + variance2.length;
    const end = alpha1 + variance1.length;
    this.at = { effect: cols - 1, control: cols, delta: cols + 1, alpha2, alpha1, end };
    this.columns = { index, control: [vector().fill(1)], mean: firstStage, variance2, variance1 };
    [this.index, this.errors, this.precision1, this.precision2] = [vector(), vector(), vector().fill(1), vector()];
  }

  place(x: Float64Array): void {
    const { index, errors, precision1, precision2, columns, at } = this;
    placePrecision(precision2, columns.variance2, x, at.alpha2);
    if (at.end > at.alpha1) placePrecision(precision1, columns.variance1, x, at.alpha1);
    // The first column is the constant, and the last the regressor's OLS residual.
    index.fill(x[0]);
    errors.fill(-x[at.delta]);
    for (let j = 1; j < at.effect; j++) {
      const values = columns.index[j];
      const [onIndex, onMean] = [x[j], x[at.delta + j]];
      for (let i = 0; i < values.length; i++) {
        index[i] += onIndex * values[i];
        errors[i] -= onMean * values[i];
      }
    }
    for (let j = at.effect; j < columns.mean.length; j++) addMultiple(errors, -x[at.delta + j], columns.mean[j]);
    const residuals = columns.index[at.effect];
    const effect = x[at.effect];
    for (let i = 0; i < residuals.length; i++) {
      index[i] = (index[i] + effect * residuals[i]) * precision1[i];
      errors[i] = (errors[i] + residuals[i]) * precision2[i];
    }
  }

  /** The gradient of a sum over the rows, from each row's derivatives. */
  pullBack(by: ByGroup, gradient: Float64Array): void {
    let j = 0;
    for (const group of groups)
      for (const values of this.columns[group]) gradient[j++] = sumOfProducts(by[group], values);
  }
}
