// With the largest set of effects eliminated exactly, the others solve D'W(I - P)D a = D'W y. This is that matrix.
import { crossGroups, type Groups, groupSums, membersOf } from "../fit/groups";

/** Writes the matrix times `effects` into `out`. */
export type Product = (effects: Float64Array, out: Float64Array) => void;

/** Rows that share every effect are one cell. Only groups of the largest set with several cells link the others. */
export interface Links {
  /** Where each such group's cells start. */
  starts: Int32Array;
  weights: Float64Array;
  /** For each cell, the places of its other effects among the unknowns. */
  places: Int32Array;
  width: number;
}

export function linksOf(largest: Groups, others: readonly Groups[], offsets: number[], weights?: Float64Array): Links {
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

/** The product by a pass over the cells. */
export function productByCells({ starts, weights, places, width }: Links): Product {
  const sums = new Float64Array(weights.length);
  return (effects, out) => {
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
  };
}

/** Forming the matrix may cost as much as so many passes over the cells. */
const MOST_PASSES = 100;

/** The product by the matrix itself, where that is cheap to form and has fewer entries than the cells have. */
export function productByEntries({ starts, weights, places, width }: Links, size: number): Product | undefined {
  const groupOf = new Int32Array(weights.length);
  let work = 0;
  for (let g = 0; g + 1 < starts.length; g++) {
    groupOf.fill(g, starts[g], starts[g + 1]);
    work += ((starts[g + 1] - starts[g]) * width) ** 2;
  }
  if (work > MOST_PASSES * weights.length * width) return undefined;
  const totals = groupSums({ codes: groupOf, count: starts.length - 1 }, weights);
  const uses = membersOf({ codes: places.subarray(0, weights.length * width), count: size });
  const [columns, values] = [new Int32Array(uses.rows.length), new Float64Array(uses.rows.length)];
  const [ends, slots] = [new Int32Array(size + 1), new Int32Array(size).fill(-1)];
  let count = 0;
  for (let j = 0; j < size; ends[++j] = count) {
    for (let use = uses.starts[j]; use < uses.starts[j + 1]; use++) {
      const cell = Math.floor(uses.rows[use] / width);
      const g = groupOf[cell];
      for (let at = starts[g] * width; at < starts[g + 1] * width; at++) {
        const [other, k] = [Math.floor(at / width), places[at]];
        if (slots[k] < ends[j]) {
          if (count === columns.length) return undefined;
          columns[count] = k;
          slots[k] = count++;
        }
        values[slots[k]] += weights[cell] * (Number(other === cell) - weights[other] / totals[g]);
      }
    }
  }
  return (effects, out) => {
    for (let j = 0; j < size; j++) {
      let sum = 0;
      for (let at = ends[j]; at < ends[j + 1]; at++) sum += values[at] * effects[columns[at]];
      out[j] = sum;
    }
  };
}
