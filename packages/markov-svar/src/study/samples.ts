import type { Random } from "@shockwise/distributions";
import { dot, fromRows, multiplyVector } from "@shockwise/linalg";
import type { RecoveryOptions } from "@shockwise/mcmc";
import { impactOf } from "@shockwise/structural";
import { type Model, type Parameters, range } from "../model/model";
import { drawRegimes } from "../sampler/draw-prior";

export interface Sample {
  data: { y1: number[]; y2: number[] };
  truth: Parameters;
}

const structural = [
  [1, -0.5],
  [0.4, 1],
];
const persistence = 0.5;
const stay = 0.95;
const relativeVariances = { strong: [16, 1.5], weak: [4, 2.5], unidentified: [4, 4] };

export function fixedTruth(design: RecoveryOptions["design"]): Parameters {
  return {
    rows: fromRows(structural.map((row) => [...row.map((value) => (1 - persistence) * value), 0, ...row])),
    variances: fromRows([[1, 1], relativeVariances[design]]),
    transition: fromRows(range(2).map((i) => range(2).map((j) => (i === j ? stay : 1 - stay)))),
  };
}

/** Two variables with one lag and a constant, from a presample of zeros. */
export function simulateSample(model: Model, truth: Parameters, random: Random): Sample {
  const { rows, variances } = truth;
  const impact = impactOf(model, truth);
  const [y1, y2] = [[0], [0]];
  for (const [t, regime] of drawRegimes(model, truth, random).entries()) {
    const regressors = Float64Array.of(y1[t], y2[t], 1);
    const drivers = Float64Array.from(range(2), (n) => {
      const shock = Math.sqrt(variances.data[2 * regime + n]) * random.normal();
      return shock - dot(regressors, rows.data.subarray(n * rows.cols, n * rows.cols + regressors.length));
    });
    const change = multiplyVector(impact, drivers);
    y1.push(y1[t] + change[0]);
    y2.push(y2[t] + change[1]);
  }
  return { data: { y1, y2 }, truth };
}
