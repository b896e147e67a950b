import { standardDeviation } from "@shockwise/distributions";
import {
  column,
  diagonal,
  dot,
  inverse,
  joinColumns,
  longRunCovariance,
  type Matrix,
  multiplyVector,
  selectColumns,
  solveLower,
  transpose,
} from "@shockwise/linalg";
import { type CrossSections, independentRoot, regressDates } from "./cross-sections";
import { columnCovariance, columnMeans, lessMeans, type Panel } from "./panel";

export interface Pricing {
  /** The indices of the factors in the second pass. */
  priced: number[];
  zeroBetaRate: boolean;
  /** Weights by the inverse of the returns' covariance, which needs a balanced panel. */
  isGls?: boolean;
}

export interface SecondPass extends CrossSections {
  /** The constant, if any, and the priced betas. */
  design: Matrix;
  premia: Float64Array;
}

/** A root of the returns' covariance. Null if some portfolio of them has no risk. */
export function returnsRoot({ returns }: Panel): Matrix | null {
  return independentRoot(columnCovariance(transpose(returns)));
}

function regressWhitened(panel: Panel, design: Matrix): CrossSections | null {
  const root = returnsRoot(panel);
  return root && regressDates({ ...panel, returns: solveLower(root, panel.returns) }, solveLower(root, design));
}

/** Fama and MacBeth's regressions. Null unless at least two dates have one. */
export function secondPass(panel: Panel, betas: Matrix, { priced, zeroBetaRate, isGls }: Pricing): SecondPass | null {
  const cols = Number(zeroBetaRate);
  const constant = { rows: betas.rows, cols, data: new Float64Array(betas.rows * cols).fill(1) };
  const design = joinColumns(constant, selectColumns(betas, priced));
  const sections = (isGls ? regressWhitened : regressDates)(panel, design);
  return sections && sections.dates.length > 1 ? { ...sections, design, premia: columnMeans(sections.slopes) } : null;
}

export function famaMacBethErrors({ slopes }: CrossSections): Float64Array {
  return new Float64Array(slopes.cols).map((_, j) => standardDeviation(column(slopes, j)) / Math.sqrt(slopes.rows));
}

/** Fama and MacBeth's errors with Bartlett weights, which equal them at no lags. */
export function neweyWestErrors({ slopes, premia }: SecondPass, lags: number): Float64Array {
  return diagonal(longRunCovariance(lessMeans(slopes, premia), lags)).map((variance) =>
    Math.sqrt(variance / (slopes.rows - 1)),
  );
}

/** Shanken's (1992) correction inflates the part of each variance that the factor's own variance does not explain. */
export function shankenErrors(pass: SecondPass, factors: Matrix, { priced, zeroBetaRate }: Pricing): Float64Array {
  const first = Number(zeroBetaRate);
  const covariance = columnCovariance(factors);
  const premia = new Float64Array(factors.cols);
  for (const [k, j] of priced.entries()) premia[j] = pass.premia[first + k];
  const precision = inverse(covariance);
  const inflation = precision ? dot(premia, multiplyVector(precision, premia)) : Number.NaN;
  return famaMacBethErrors(pass).map((error, k) => {
    const ofFactor = k < first ? 0 : diagonal(covariance)[priced[k - first]] / pass.dates.length;
    // A mismeasured factor varies more than its premium does, which would make the difference negative.
    return Math.sqrt(error ** 2 + inflation * Math.max(0, error ** 2 - ofFactor));
  });
}
