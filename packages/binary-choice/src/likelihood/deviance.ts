import { dot, fromColumns, type Matrix } from "@shockwise/linalg";
import type { Objective } from "@shockwise/optimize";
import { applyWeights, sumOfProducts } from "../columns";
import type { Design } from "../design";
import type { Link } from "../links";
import { type ByGroup, groups, Rows, zerosByGroup } from "./rows";

/** Minus twice the log likelihood of equations 5 and 12, less its constant. */
export class Deviance extends Rows {
  /** At the point last evaluated: each row's derivatives, its signed argument of log F, and the slope there. */
  readonly by: ByGroup;
  readonly margins: Float64Array;
  readonly linkSlopes: Float64Array;
  /** The weighted sum of each column of the variance's basis. */
  private readonly varianceTotals: number[];

  constructor(
    readonly design: Design,
    readonly link: Link,
    isBothHeteroskedastic: boolean,
  ) {
    super(design, isBothHeteroskedastic);
    this.by = zerosByGroup(design.signs.length);
    const { weights, signs } = design;
    // Without weights, the columns after the constant sum to zero.
    this.varianceTotals = this.columns.variance2.map((z, j) =>
      weights ? sumOfProducts(z, weights) : j === 0 ? signs.length : 0,
    );
    this.margins = new Float64Array(design.signs.length);
    this.linkSlopes = new Float64Array(design.signs.length);
  }

  readonly objective: Objective = (x, gradient) => {
    const value = this.evaluate(x);
    this.pullBack(this.by, gradient);
    return value;
  };

  /** Each row's gradient. */
  scores(x: Float64Array): Matrix {
    this.evaluate(x);
    return fromColumns(
      groups.flatMap((group) => this.columns[group].map((values) => values.map((z, i) => z * this.by[group][i]))),
    );
  }

  evaluate(x: Float64Array): number {
    const { index, errors, precision1, precision2, link, margins, linkSlopes } = this;
    const {
      control: byControl,
      index: byIndex,
      mean: byMean,
      variance1: byVariance1,
      variance2: byVariance2,
    } = this.by;
    const { signs, weights } = this.design;
    const control = x[this.at.control];
    this.place(x);
    for (let i = 0; i < signs.length; i++) margins[i] = signs[i] * (index[i] + control * errors[i]);
    const logVariances = dot(this.varianceTotals, x.subarray(this.at.alpha2, this.at.alpha1));
    let sum = logVariances - 2 * link.sumLogCdf(margins, linkSlopes, weights);
    for (let i = 0; i < signs.length; i++) {
      const error = errors[i];
      sum += (weights ? weights[i] : 1) * error * error;
      const slope = -2 * signs[i] * linkSlopes[i];
      const byError = slope * control + 2 * error;
      byControl[i] = slope * error;
      byIndex[i] = slope * precision1[i];
      byMean[i] = -byError * precision2[i];
      byVariance2[i] = 1 - (byError * error) / 2;
      byVariance1[i] = (-slope * index[i]) / 2;
    }
    applyWeights(Object.values(this.by), weights);
    return sum;
  }
}
