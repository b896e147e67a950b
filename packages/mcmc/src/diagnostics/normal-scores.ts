import { normalQuantile } from "@shockwise/distributions";

const scoreOf = (rank: number, count: number): number => normalQuantile((rank - 3 / 8) / (count + 1 / 4));

/** The scores of the ranks 1 to n. Every parameter of a fit has the same n, so the last table is kept. */
let untied = new Float64Array(0);

function untiedScores(count: number): Float64Array {
  if (untied.length !== count) untied = new Float64Array(count).map((_, i) => scoreOf(i + 1, count));
  return untied;
}

/**
 * The indices of `values` in rising order of value, by a radix sort on their bits, eleven at a time. That is several
 * times quicker than sorting with a comparison.
 */
export function risingOrder(values: Float64Array): Int32Array {
  const { length } = values;
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * length);
  let order = new Int32Array(length).map((_, i) => i);
  let spare = new Int32Array(length);
  const digits = new Uint16Array(length);
  const starts = new Int32Array(2 ** 11 + 1);
  for (let pass = 0; pass < 6; pass++) {
    const half = pass < 3 ? 0 : 1;
    const shift = 11 * (pass % 3);
    starts.fill(0);
    for (let i = 0; i < length; i++) {
      // Flipping a negative number's bits, and a positive one's sign, makes the bits sort as the numbers do.
      const flip = (words[2 * i + 1] >> 31) | (half << 31);
      digits[i] = ((words[2 * i + half] ^ flip) >>> shift) & (2 ** 11 - 1);
      starts[digits[i] + 1]++;
    }
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < length; i++) spare[starts[digits[order[i]]]++] = order[i];
    [order, spare] = [spare, order];
  }
  return order;
}

/** The order of the distances from `centre`, by merging the two sides of the values' own order. */
export function foldOrder(values: Float64Array, order: Int32Array, centre: number): Int32Array {
  const { length } = order;
  const folded = new Int32Array(length);
  for (let low = 0, high = length - 1, place = length - 1; place >= 0; place--) {
    folded[place] = centre - values[order[low]] > values[order[high]] - centre ? order[low++] : order[high--];
  }
  return folded;
}

/** Each value's rank as a normal quantile, with ties at their average rank. */
export function normalScores(values: Float64Array, order: Int32Array): Float64Array {
  const { length } = values;
  const table = untiedScores(length);
  const scores = new Float64Array(length);
  for (let first = 0, end = 1; first < length; end = first + 1) {
    while (end < length && values[order[end]] === values[order[first]]) end++;
    const twiceRank = first + 1 + end;
    const score = twiceRank % 2 === 0 ? table[twiceRank / 2 - 1] : scoreOf(twiceRank / 2, length);
    for (; first < end; first++) scores[order[first]] = score;
  }
  return scores;
}
