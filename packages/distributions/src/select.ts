/** Hoare's selection: the value that sorting `values[first..last]` would put at `position`. Reorders that range. */
export function select(values: Float64Array, first: number, last: number, position: number): number {
  let left = first;
  let right = last;
  for (let round = 0; left < right; round++) {
    if (round === 48) {
      // The pivots have been poor, and sorting bounds the cost.
      values.subarray(left, right + 1).sort();
      break;
    }
    const pivot = values[position];
    let i = left;
    let j = right;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const held = values[i];
      values[i++] = values[j];
      values[j--] = held;
    }
    if (j < position) left = i;
    if (position < i) right = j;
  }
  return values[position];
}
