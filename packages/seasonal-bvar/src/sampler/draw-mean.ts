import type { Random } from "@shockwise/distributions";
import {
  add,
  cholesky,
  dot,
  fromRows,
  gram,
  type Matrix,
  multiply,
  multiplyVector,
  solveLower,
  solveLowerTransposed,
  zeros,
} from "@shockwise/linalg";
import { asColumn, logWeight, type Model, type Parameters, range, seasonOfBlock } from "../model/model";
import { precisionLost } from "./moments";

/** Block 5: g (58 to 60). It is a regression with one row for each shock and season. */
export function createMeanDraw(model: Model, parameters: Parameters): (random: Random) => void {
  const { size, lags, seasons, cells, meanTerms, meanPrior } = model;
  const { g, rho, lambda, equations } = parameters;
  const terms = meanTerms.cols;
  // W of equation 57 without its Kronecker product: a row for each season and term, and a column for each block of z.
  const lagged = fromRows(
    range(seasons * terms).map((row) =>
      range(lags + 1).map(
        (block) => meanTerms.data[seasonOfBlock(model, Math.floor(row / terms), block) * terms + (row % terms)],
      ),
    ),
  );
  const design = zeros(size * seasons, g.length);
  const part = seasons * g.length;
  const byBlock = equations.map((data): Matrix => ({ rows: lags + 1, cols: size, data }));
  const designOfShock = range(size).map(
    (k): Matrix => ({ rows: seasons * terms, cols: size, data: design.data.subarray(k * part, (k + 1) * part) }),
  );
  const weights = new Float64Array(design.rows);
  const totals = new Float64Array(design.rows);
  const precision = zeros(g.length, g.length);
  const priorPull = multiplyVector(meanPrior.precision, meanPrior.mean);
  const solution = asColumn(g);

  return (random) => {
    weights.fill(0);
    totals.fill(0);
    for (let k = 0; k < size; k++) {
      multiply(lagged, byBlock[k], designOfShock[k]);
      for (let c = 0; c < cells.length; c++) {
        const weight = cells[c].count * lambda[k] * Math.exp(logWeight(model, rho[k], c));
        weights[k * seasons + (c % seasons)] += weight;
        totals[k * seasons + (c % seasons)] += weight * dot(equations[k], cells[c].mean);
      }
    }
    g.set(priorPull);
    for (let row = 0; row < design.rows; row++) {
      for (let j = 0; j < g.length; j++) g[j] += design.data[row * g.length + j] * totals[row];
    }
    const factor = cholesky(add(gram(design, weights, precision), meanPrior.precision, precision), precision);
    if (!factor) throw precisionLost();
    solveLower(factor, solution, solution);
    for (let j = 0; j < g.length; j++) g[j] += random.normal();
    solveLowerTransposed(factor, solution, solution);
  };
}
