import { column, dot, fromColumns, type Matrix } from "@shockwise/linalg";
import type { Objective } from "@shockwise/optimize";
import type { Design } from "../design";
import type { Link } from "../links";

const columnsOf = (matrix: Matrix): Float64Array[] => Array.from({ length: matrix.cols }, (_, j) => column(matrix, j));

/** Adds `sign` times the columns weighted by x[first], x[first + 1] and so on. */
function addColumns(
  sum: Float64Array,
  columns: readonly Float64Array[],
  x: Float64Array,
  first: number,
  sign: number,
): void {
  for (let j = 0; j < columns.length; j++) {
    const values = columns[j];
    const weight = sign * x[first + j];
    for (let i = 0; i < sum.length; i++) sum[i] += weight * values[i];
  }
}

/**
 * Minus twice the log likelihood of equations 5 and 12, less its constant. The parameters are unconstrained: the
 * index's coefficients and rho, each times q = (1 - rho^2)^(-1/2); then delta, alpha2, and alpha1 if it is used.
 */
export class Deviance {
  /** Where each part starts. The last coefficient of the index, at `effect`, carries gamma1. */
  readonly at: Record<"effect" | "control" | "delta" | "alpha2" | "alpha1" | "end", number>;
  /** At the point last placed: the index over sigma1, the standardised first-stage error, and the two 1 / sigma. */
  readonly index: Float64Array;
  readonly errors: Float64Array;
  readonly precision1: Float64Array;
  private readonly precision2: Float64Array;
  private readonly columns: Record<"index" | "exogenous" | "variance1" | "variance2", Float64Array[]>;
  /** Each row's derivative with respect to each linear combination of the parameters. */
  private readonly by: Record<"control" | "index" | "mean" | "variance1" | "variance2", Float64Array>;
  /** For each parameter, the two vectors whose product is its score. */
  private readonly factors: [Float64Array, Float64Array][];
  /** The variance parameters last placed. Differences mostly move the others, and then need no exponential. */
  private readonly placed: Float64Array;

  constructor(
    readonly design: Design,
    readonly link: Link,
    isBothHeteroskedastic: boolean,
  ) {
    const { rows, cols } = design.mean.basis;
    const [index, variance2] = [design.mean.basis, design.variance.basis].map(columnsOf);
    const columns = {
      index,
      exogenous: index.slice(0, -1),
      variance2,
      variance1: isBothHeteroskedastic ? variance2.slice(1) : [],
    };
    const alpha1 = 2 * cols + variance2.length;
    const end = alpha1 + columns.variance1.length;
    const vector = (): Float64Array => new Float64Array(rows);
    const by = { control: vector(), index: vector(), mean: vector(), variance1: vector(), variance2: vector() };
    const paired = (slopes: Float64Array, list: Float64Array[]) =>
      list.map((values): [Float64Array, Float64Array] => [slopes, values]);
    this.at = { effect: cols - 1, control: cols, delta: cols + 1, alpha2: 2 * cols, alpha1, end };
    [this.index, this.errors, this.precision1, this.precision2] = [vector(), vector(), vector().fill(1), vector()];
    this.columns = columns;
    this.by = by;
    this.placed = new Float64Array(end).fill(Number.NaN);
    this.factors = [
      ...paired(by.index, index),
      [by.control, this.errors],
      ...paired(by.mean, columns.exogenous),
      ...paired(by.variance2, variance2),
      ...paired(by.variance1, columns.variance1),
    ];
  }

  private placeVariance(
    precision: Float64Array,
    columns: readonly Float64Array[],
    x: Float64Array,
    first: number,
  ): void {
    let hasMoved = false;
    for (let j = first; j < first + columns.length; j++) {
      hasMoved ||= this.placed[j] !== x[j];
      this.placed[j] = x[j];
    }
    if (!hasMoved) return;
    addColumns(precision.fill(0), columns, x, first, -0.5);
    for (let i = 0; i < precision.length; i++) precision[i] = Math.exp(precision[i]);
  }

  /** Fills the rows' quantities at `x`. */
  place(x: Float64Array): void {
    const { index, errors, precision1, precision2, columns, at } = this;
    this.placeVariance(precision2, columns.variance2, x, at.alpha2);
    this.placeVariance(precision1, columns.variance1, x, at.alpha1);
    addColumns(index.fill(0), columns.index, x, 0, 1);
    errors.set(columns.index[at.effect]);
    addColumns(errors, columns.exogenous, x, at.delta, -1);
    for (let i = 0; i < index.length; i++) {
      index[i] *= precision1[i];
      errors[i] *= precision2[i];
    }
  }

  readonly objective: Objective = (x, gradient) => {
    const value = this.evaluate(x);
    for (let j = 0; j < x.length; j++) gradient[j] = dot(this.factors[j][0], this.factors[j][1]);
    return value;
  };

  /** Each row's gradient. */
  scores(x: Float64Array): Matrix {
    this.evaluate(x);
    return fromColumns(this.factors.map(([slopes, values]) => slopes.map((slope, i) => slope * values[i])));
  }

  private evaluate(x: Float64Array): number {
    const { index, errors, precision1, precision2, link } = this;
    const {
      control: byControl,
      index: byIndex,
      mean: byMean,
      variance1: byVariance1,
      variance2: byVariance2,
    } = this.by;
    const { signs } = this.design;
    const control = x[this.at.control];
    this.place(x);
    // The other columns of the variance's basis sum to zero.
    let sum = signs.length * x[this.at.alpha2];
    for (let i = 0; i < signs.length; i++) {
      const error = errors[i];
      sum += error * error - 2 * link.logCdf(signs[i] * (index[i] + control * error), byControl, i);
      const slope = -2 * signs[i] * byControl[i];
      const byError = slope * control + 2 * error;
      byControl[i] = slope;
      byIndex[i] = slope * precision1[i];
      byMean[i] = -byError * precision2[i];
      byVariance2[i] = 1 - (byError * error) / 2;
      byVariance1[i] = (-slope * index[i]) / 2;
    }
    return sum;
  }
}
