import type { Columns } from "@shockwise/core";
import { createRandom, drawStudentT } from "@shockwise/distributions";

const length = 200;
const impact = [
  [1, 0.3, -0.2],
  [0.4, 1, 0.3],
  [-0.3, 0.2, 1],
];
const laterScales = [3, 1, 0.4];

/**
 * A VAR(1) in y1, y2 and y3 that most schemes can identify. Its shocks have fat tails and change variance at row 101,
 * and `instrument` measures the first with noise.
 */
export function sampleData(): Columns {
  const random = createRandom(1);
  const [y1, y2, y3, instrument]: number[][] = [[], [], [], []];
  for (let t = 0; t < length; t++) {
    const shocks = laterScales.map((scale) => (t < length / 2 ? 1 : scale) * drawStudentT(random, 4));
    for (const [i, y] of [y1, y2, y3].entries()) {
      y.push(impact[i].reduce((sum, effect, j) => sum + effect * shocks[j], 0.5 * (y[t - 1] ?? 0)));
    }
    instrument.push(shocks[0] + random.normal());
  }
  return { y1, y2, y3, instrument };
}

/** A quick `svar` of those data. */
export const quickModel = { variables: ["y1", "y2", "y3"], lags: 1, horizon: 4, bootstrap: { replications: 10 } };
