import { type Matrix, zeros } from "@shockwise/linalg";
import type { Cell } from "./cells";
import type { Dummies } from "./dummies";
import type { Structure } from "./structure";

export interface Normal {
  readonly mean: Float64Array;
  readonly precision: Matrix;
}

/**
 * Equations 46 and 47 with their prior and data, as plain numbers. A data row z holds lags 1 to p of every variable,
 * and then their current values.
 */
export interface Model {
  readonly size: number;
  readonly lags: number;
  /** 1 when neither the mean nor the variances have seasons. */
  readonly seasons: number;
  /** Each variable's residual SD. */
  readonly scales: Float64Array;
  readonly structure: Structure;
  /** w^m, by season. */
  readonly meanTerms: Matrix;
  /** For g (48). */
  readonly meanPrior: Normal;
  /** w^v, by cell. */
  readonly varianceTerms: Matrix;
  /** The prior variance of each element of a shock's rho (43). */
  readonly variancePrior: Float64Array;
  readonly dummies: Dummies;
  /** One for each regime and season, the season running fastest. */
  readonly cells: readonly Cell[];
  readonly observations: number;
  /** If set, the prior excludes unit and explosive roots at this frequency and above, in radians. */
  readonly stableFrom?: number;
}

export interface Parameters {
  /** The free elements of the structural matrix Psi. */
  readonly eta: Float64Array;
  /** For each shock, the effects of w^v on its log precision. */
  readonly rho: readonly Float64Array[];
  /** For each term of w^m, its coefficient in each variable. */
  readonly g: Float64Array;
  readonly lambda: Float64Array;
  /** For each shock, the row (-phi, psi) that turns z less its mean into that shock. */
  readonly equations: readonly Float64Array[];
}

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

export const rowWidth = ({ size, lags }: Pick<Model, "size" | "lags">): number => size * (lags + 1);

export const asColumn = (data: Float64Array): Matrix => ({ rows: data.length, cols: 1, data });

export function parameterCount(model: Model): number {
  const { size, structure, meanTerms, varianceTerms } = model;
  return structure.priors.length + size * (varianceTerms.cols + meanTerms.cols + 1 + rowWidth(model));
}

/** Views of a flat draw, which begins with eta, rho and g. */
export function viewParameters(model: Model, draw: Float64Array): Parameters {
  let end = 0;
  const take = (count: number): Float64Array => {
    end += count;
    return draw.subarray(end - count, end);
  };
  return {
    eta: take(model.structure.priors.length),
    rho: range(model.size).map(() => take(model.varianceTerms.cols)),
    g: take(model.size * model.meanTerms.cols),
    lambda: take(model.size),
    equations: range(model.size).map(() => take(rowWidth(model))),
  };
}

/** The shapes of lambda's gamma prior (30) and posterior (54). */
export function precisionShapes({ size, lags, dummies, observations }: Model): { prior: number; posterior: number } {
  const prior = (dummies.count - size * lags) / 2 + 1;
  return { prior, posterior: prior + observations / 2 };
}

/** The season of block `block` of a row z whose own season is `season`. */
export function seasonOfBlock({ lags, seasons }: Model, season: number, block: number): number {
  return (season + seasons - (((block + 1) % (lags + 1)) % seasons)) % seasons;
}

/** rho'w^v in one cell. */
export function logWeight({ varianceTerms: { cols, data } }: Model, rho: Float64Array, cell: number): number {
  let sum = 0;
  for (let j = 0; j < cols; j++) sum += data[cell * cols + j] * rho[j];
  return sum;
}

/** Each shock's variance, averaged over the sample's dates. */
export function averageVariance(model: Model, { rho, lambda }: Parameters, shock: number): number {
  let sum = 0;
  for (let c = 0; c < model.cells.length; c++) sum += model.cells[c].count * Math.exp(-logWeight(model, rho[shock], c));
  return sum / (model.observations * lambda[shock]);
}

export function squareMatrices(count: number, size: number): Matrix[] {
  return range(count).map(() => zeros(size, size));
}
