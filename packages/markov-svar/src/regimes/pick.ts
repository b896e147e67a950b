import type { Random } from "@shockwise/distributions";

/** An index drawn with probabilities proportional to `weights`, which sum to `total`. */
export function pick(weights: Float64Array, total: number, random: Random): number {
  let rest = random.uniform() * total;
  let last = 0;
  for (let m = 0; m < weights.length && rest > 0; m++) {
    if (weights[m] > 0) last = m;
    rest -= weights[m];
  }
  return last;
}
