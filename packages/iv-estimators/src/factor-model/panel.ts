import { gram, type Matrix, scale } from "@shockwise/linalg";

export interface Panel {
  /** An asset in each row and a date in each column, with zero where the asset is absent. */
  returns: Matrix;
  /** One where there is a return, and zero elsewhere. A balanced panel has none. */
  present?: Matrix;
  /** A date in each row. */
  factors: Matrix;
}

export function rowOf({ cols, data }: Matrix, i: number): Float64Array {
  return data.subarray(i * cols, (i + 1) * cols);
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** How many returns each asset has. */
export function assetCounts({ returns, present }: Panel): Float64Array {
  return new Float64Array(returns.rows).map((_, i) => (present ? sum(rowOf(present, i)) : returns.cols));
}

/** The sum over assets at each date. */
export function dateTotals({ rows, cols, data }: Matrix): Float64Array {
  const totals = new Float64Array(cols);
  for (let i = 0; i < rows; i++) for (let t = 0; t < cols; t++) totals[t] += data[i * cols + t];
  return totals;
}

/** How many assets each date has. */
export function dateCounts({ returns, present }: Panel): Float64Array {
  return present ? dateTotals(present) : new Float64Array(returns.cols).fill(returns.rows);
}

/** The returns less a number for each asset and one for each date, and still zero where the asset is absent. */
export function shiftedReturns(
  { returns, present }: Panel,
  byAsset: Float64Array,
  byDate: Float64Array = new Float64Array(returns.cols),
): Matrix {
  const { rows, cols, data } = returns;
  const out = new Float64Array(rows * cols);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let t = 0; t < cols; t++, at++) {
      if (present?.data[at] !== 0) out[at] = data[at] - byAsset[i] - byDate[t];
    }
  }
  return { rows, cols, data: out };
}

export function columnMeans(x: Matrix): Float64Array {
  return dateTotals(x).map((total) => total / x.rows);
}

export function lessMeans(x: Matrix, means: Float64Array): Matrix {
  return { ...x, data: x.data.map((value, at) => value - means[at % x.cols]) };
}

export function columnCovariance(x: Matrix): Matrix {
  return scale(gram(lessMeans(x, columnMeans(x))), 1 / (x.rows - 1));
}

/** A panel less its means, which are kept. Without an intercept nothing is subtracted, and the means count as zero. */
export interface CentredPanel extends Panel {
  intercept: boolean;
  counts: Float64Array;
  returnMeans: Float64Array;
  factorMeans: Float64Array;
}

export function centre(panel: Panel, intercept: boolean): CentredPanel {
  const { factors, present } = panel;
  const counts = assetCounts(panel);
  const returnMeans = counts.map((count, i) => (intercept && count > 0 ? sum(rowOf(panel.returns, i)) / count : 0));
  const factorMeans = intercept ? columnMeans(factors) : new Float64Array(factors.cols);
  return {
    returns: shiftedReturns(panel, returnMeans),
    present,
    factors: lessMeans(factors, factorMeans),
    intercept,
    counts,
    returnMeans,
    factorMeans,
  };
}
