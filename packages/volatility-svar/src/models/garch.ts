import type { Random } from "@shockwise/distributions";
import { dot, gram, type Matrix, multiply, multiplyVector, scale, transpose } from "@shockwise/linalg";
import { sumOfLogs } from "@shockwise/linalg/internal";
import { randomRotation } from "@shockwise/structural";
import { diagonaliseJointly } from "../likelihood/diagonalise";
import type { Start, VarianceModel } from "../likelihood/variance-model";

/** A shock's own parameters are its persistence and the share of it that is ARCH, so that the constraints are a box. */
export function archAndGarch(own: ArrayLike<number>): [arch: number, garch: number] {
  return [own[0] * own[1], own[0] * (1 - own[1])];
}

/** The first variance is the shock's sample variance. */
function filterVariances(shock: Float64Array, own: ArrayLike<number>, out: Float64Array): Float64Array {
  const [arch, garch] = archAndGarch(own);
  out[0] = dot(shock, shock) / (shock.length - 1);
  for (let t = 1; t < shock.length; t++) out[t] = 1 - own[0] + arch * shock[t - 1] * shock[t - 1] + garch * out[t - 1];
  return out;
}

/** The shocks that standardised draws cause, from a first variance. */
export function simulateGarch(draws: Float64Array, own: ArrayLike<number>, first: number): Float64Array {
  const [arch, garch] = archAndGarch(own);
  let variance = first;
  return draws.map((draw) => {
    const shock = draw * Math.sqrt(variance);
    variance = 1 - own[0] + arch * shock * shock + garch * variance;
    return shock;
  });
}

/** Rotations of one whitening. It is the one that splits large residuals from small, which no column order changes. */
function garchStarts(residuals: Matrix, count: number, mostPersistence: number, random: Random): Start[] {
  const { rows, cols: n, data } = residuals;
  const lastSize = Float64Array.from({ length: rows }, (_, t) => {
    const previous = data.subarray(Math.max(t - 1, 0) * n, t * n);
    return dot(previous, previous);
  });
  const { impact } = diagonaliseJointly(scale(gram(residuals), 1 / rows), gram(residuals, lastSize));
  return Array.from({ length: count }, (_, s) => {
    const rotation = randomRotation(n, random);
    const own = Array.from({ length: n }, () =>
      s % 3 === 2 ? [0.5 * mostPersistence, 0.5] : [0.93 * mostPersistence, 0.12],
    );
    return { impact: s === 0 ? impact : multiply(impact, rotation), own, shared: [] };
  });
}

/** Each shock is GARCH(1,1) with an unconditional variance of 1 (Normandin and Phaneuf 2004), on the OLS residuals. */
export function garchModel(
  residuals: Matrix,
  options: { maxPersistence: number; starts: number },
  random: Random,
): VarianceModel {
  const { rows } = residuals;
  const byVariable = transpose(residuals);
  const [shock, variance, byShock] = [0, 1, 2].map(() => new Float64Array(rows));
  return {
    own: { lower: [0, 0], upper: [options.maxPersistence, 1] },
    shared: { lower: [], upper: [] },
    shockLoss(row, own, _, slopes) {
      filterVariances(multiplyVector(residuals, row, shock), own, variance);
      const [arch, garch] = archAndGarch(own);
      let loss = sumOfLogs(variance) / 2;
      let byArch = 0;
      let byGarch = 0;
      let byNextVariance = 0;
      // Backwards, since each variance acts on all later ones.
      for (let t = rows - 1; t >= 0; t--) {
        const precision = 1 / variance[t];
        const pull = shock[t] * precision;
        loss += (shock[t] * pull) / 2;
        byArch += byNextVariance * (shock[t] * shock[t] - 1);
        byGarch += byNextVariance * (variance[t] - 1);
        byShock[t] = pull + 2 * arch * shock[t] * byNextVariance;
        byNextVariance = (precision - pull * pull) / 2 + garch * byNextVariance;
      }
      const byFirstVariance = (2 * byNextVariance) / (rows - 1);
      for (let t = 0; t < rows; t++) byShock[t] += byFirstVariance * shock[t];
      multiplyVector(byVariable, byShock, slopes.row);
      slopes.own[0] = byArch * own[1] + byGarch * (1 - own[1]);
      slopes.own[1] = (byArch - byGarch) * own[0];
      return loss;
    },
    path: (row, own) => filterVariances(multiplyVector(residuals, row), own, new Float64Array(rows)),
    starts: () => garchStarts(residuals, options.starts, options.maxPersistence, random),
  };
}
