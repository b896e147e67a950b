// With the largest set of effects eliminated exactly, the others solve D'W(I - P)D a = D'W y, by conjugate gradients.
import { InputError } from "@shockwise/core";
import { dot } from "@shockwise/linalg";
import { crossGroups, type Groups, groupSums } from "../fit/groups";

const TOLERANCE = 1e-12;
const MOST_ITERATIONS = 20_000;

/** Rows that share every effect are one cell. Only groups of the largest set with several cells link the others. */
interface Links {
  /** Where each such group's cells start. */
  starts: Int32Array;
  weights: Float64Array;
  /** For each cell, the places of its other effects among the unknowns. */
  places: Int32Array;
  width: number;
}

function linksOf(largest: Groups, others: readonly Groups[], offsets: number[], weights?: Float64Array): Links {
  const cells = others.reduce(crossGroups, largest);
  const cellWeights = groupSums(cells, weights);
  const rowOf = new Int32Array(cells.count);
  for (let i = 0; i < cells.codes.length; i++) rowOf[cells.codes[i]] = i;
  const groupOf = rowOf.map((row) => largest.codes[row]);
  const width = others.length;
  const [starts, places] = [new Int32Array(largest.count + 1), new Int32Array(cells.count * width)];
  let [groups, kept] = [0, 0];
  for (let c = 0; c < cells.count; c++) {
    const isLast = c + 1 === cells.count || groupOf[c + 1] !== groupOf[c];
    if (isLast && kept === starts[groups]) continue;
    for (let s = 0; s < width; s++) places[kept * width + s] = offsets[s] + others[s].codes[rowOf[c]];
    cellWeights[kept++] = cellWeights[c];
    if (isLast) starts[++groups] = kept;
  }
  return { starts: starts.subarray(0, groups + 1), weights: cellWeights.subarray(0, kept), places, width };
}

/** Writes D'W(I - P)D `effects` into `out`. */
function applyLinks(
  { starts, weights, places, width }: Links,
  effects: Float64Array,
  sums: Float64Array,
  out: Float64Array,
): void {
  out.fill(0);
  for (let g = 0; g + 1 < starts.length; g++) {
    let total = 0;
    let weight = 0;
    for (let c = starts[g]; c < starts[g + 1]; c++) {
      let sum = 0;
      for (let at = c * width; at < (c + 1) * width; at++) sum += effects[places[at]];
      sums[c] = sum;
      total += weights[c] * sum;
      weight += weights[c];
    }
    const mean = total / weight;
    for (let c = starts[g]; c < starts[g + 1]; c++) {
      const part = weights[c] * (sums[c] - mean);
      for (let at = c * width; at < (c + 1) * width; at++) out[places[at]] += part;
    }
  }
}

/** Gives a function that subtracts the other sets' effects from a column whose means in `largest` are already zero. */
export function otherEffectsRemover(
  largest: Groups,
  others: readonly Groups[],
  weights?: Float64Array,
): (values: Float64Array) => void {
  const offsets = [0];
  for (const [s, { count }] of others.entries()) offsets.push(offsets[s] + count);
  const size = offsets[others.length];
  const links = linksOf(largest, others, offsets, weights);
  const sums = new Float64Array(links.weights.length);
  const totals = new Float64Array(size);
  for (let at = 0; at < sums.length * links.width; at++)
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
      applyLinks(links, direction, sums, image);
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
