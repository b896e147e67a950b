import { createRandom } from "@shockwise/distributions";
import { gram, symmetricEigen, zeros } from "@shockwise/linalg";
import { range } from "./system";

const negligible = 1e-10;

/**
 * Of the pairs of shocks that volatility does not separate, those that the zeros of A0 do not separate either. Small
 * turns within these pairs keep the likelihood. A pair is loose if some mix of turns that involves it also keeps the
 * zeros, which is a rank condition that holds for almost all values of the free elements or for none.
 */
export function loosePairs(free: readonly number[][], pairs: readonly [number, number][]): [number, number][] {
  if (pairs.length === 0) return [];
  const size = free.length;
  const random = createRandom(1);
  const generic = free.map((variables) =>
    range(size).map((j) => (variables.includes(j) ? 1 + random.uniform() : 0) * Math.sign(random.normal())),
  );
  const effects = zeros(size * size, pairs.length);
  pairs.forEach(([i, j], pair) => {
    for (let k = 0; k < size; k++) {
      if (generic[i][k] === 0) effects.data[(i * size + k) * pairs.length + pair] = generic[j][k];
      if (generic[j][k] === 0) effects.data[(j * size + k) * pairs.length + pair] = -generic[i][k];
    }
  });
  const { values, vectors } = symmetricEigen(gram(effects));
  const harmless = range(pairs.length).filter((k) => values[k] < negligible);
  return pairs.filter((_, pair) => harmless.some((k) => vectors.data[pair * pairs.length + k] ** 2 > negligible));
}
