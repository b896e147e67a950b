import { InputError } from "@shockwise/core";
import { dot } from "@shockwise/linalg";
import { type Groups, groupSums } from "../fit/groups";
import { linksOf, productByCells, productByEntries } from "./links";

const TOLERANCE = 1e-12;
const MOST_ITERATIONS = 20_000;
/** Well linked effects converge sooner. For the others it pays to form the matrix. */
const SLOW_ITERATIONS = 30;

/**
 * Gives a function that subtracts the other sets' effects, found by conjugate gradients, from a column whose means in
 * `largest` are already zero.
 */
export function otherEffectsRemover(
  largest: Groups,
  others: readonly Groups[],
  weights?: Float64Array,
): (values: Float64Array) => void {
  const offsets = [0];
  for (const [s, { count }] of others.entries()) offsets.push(offsets[s] + count);
  const size = offsets[others.length];
  const links = linksOf(largest, others, offsets, weights);
  let [product, isSlow] = [productByCells(links), false];
  const totals = new Float64Array(size);
  for (let at = 0; at < links.weights.length * links.width; at++)
    totals[links.places[at]] += links.weights[Math.floor(at / links.width)];
  const preconditioner = totals.map((total) => (total > 0 ? 1 / total : 0));

  return (values) => {
    const weighted = weights ? values.map((value, i) => value * weights[i]) : values;
    const [effects, left, direction, image, scaled] = [0, 1, 2, 3, 4].map(() => new Float64Array(size));
    for (const [s, set] of others.entries()) left.set(groupSums(set, weighted), offsets[s]);
    const goal = TOLERANCE ** 2 * dot(values, weighted);
    for (let iteration = 0, previous = Infinity; ; iteration++) {
      for (let j = 0; j < size; j++) scaled[j] = left[j] * preconditioner[j];
      const progress = dot(left, scaled);
      if (progress <= goal) break;
      if (iteration === MOST_ITERATIONS) {
        const problem = "The fixed effects could not be taken out: too few rows link their groups.";
        throw new InputError(problem, "Absorb fewer sets, or coarser ones.", { option: "absorb" });
      }
      for (let j = 0; j < size; j++) direction[j] = scaled[j] + (progress / previous) * direction[j];
      if (iteration === SLOW_ITERATIONS && !isSlow)
        [product, isSlow] = [productByEntries(links, size) ?? product, true];
      product(direction, image);
      const step = progress / dot(direction, image);
      for (let j = 0; j < size; j++) {
        effects[j] += step * direction[j];
        left[j] -= step * image[j];
      }
      previous = progress;
    }
    others.forEach(({ codes }, s) => {
      for (let i = 0; i < values.length; i++) values[i] -= effects[offsets[s] + codes[i]];
    });
  };
}
