/** Moves the values below `pivot` to the front of a range and those above it to the back, with their weights. */
function partition(values: Float64Array, weights: Float64Array, first: number, end: number, pivot: number) {
  let below = first;
  let above = end;
  let weightBelow = 0;
  let weightEqual = 0;
  for (let i = first; i < above; ) {
    const value = values[i];
    const weight = weights[i];
    if (value === pivot) {
      weightEqual += weight;
      i++;
      continue;
    }
    const to = value < pivot ? below++ : --above;
    values[i] = values[to];
    weights[i] = weights[to];
    values[to] = value;
    weights[to] = weight;
    if (value > pivot) continue;
    weightBelow += weight;
    i++;
  }
  return { below, above, weightBelow, weightEqual };
}

/**
 * For each probability, the least value at which the cumulative share of the weights reaches it. The weights must not
 * be negative. Leaves its inputs unchanged. All are NaN if `values` is empty or holds a NaN.
 */
export function weightedQuantiles(
  values: Float64Array,
  weights: Float64Array,
  probabilities: readonly number[],
  out: Float64Array = new Float64Array(probabilities.length),
): Float64Array {
  if (weights.length !== values.length) throw new RangeError("There must be one weight for each value.");
  if (values.length === 0 || values.includes(Number.NaN)) return out.fill(Number.NaN, 0, probabilities.length);
  const [ordered, mass] = [values.slice(), weights.slice()];
  let total = 0;
  for (let i = 0; i < mass.length; i++) total += mass[i];

  const search = (first: number, end: number, before: number, wanted: readonly number[]): void => {
    if (wanted.length === 0) return;
    const pivot = ordered[(first + end) >> 1];
    const { below, above, weightBelow, weightEqual } = partition(ordered, mass, first, end, pivot);
    const through = before + weightBelow + weightEqual;
    const left = wanted.filter((k) => weightBelow > 0 && probabilities[k] * total <= before + weightBelow);
    const right = wanted.filter((k) => above < end && probabilities[k] * total > through);
    for (const k of wanted) out[k] = pivot;
    search(first, below, before, left);
    search(above, end, through, right);
  };
  search(0, ordered.length, 0, [...probabilities.keys()]);
  return out;
}
