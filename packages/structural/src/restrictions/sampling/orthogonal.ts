/** Below this share of its length, what is left of a vector is rounding error. */
const dependent = 1e-10;

/** `dot` without its check of lengths, for short vectors in the innermost loops. */
export function inner(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** Takes from `vector` its part along `unit`, and gives that part's size. */
export function removeAlong(vector: Float64Array, unit: Float64Array): number {
  const along = inner(vector, unit);
  for (let i = 0; i < vector.length; i++) vector[i] -= along * unit[i];
  return along;
}

/**
 * Makes `vector` a unit vector at right angles to the first `count` of `basis`, and gives its length before scaling. If
 * it lies in their span it becomes zero, and so does that length.
 */
export function orthonormalise(vector: Float64Array, basis: readonly Float64Array[], count: number): number {
  const before = inner(vector, vector);
  for (let k = 0; k < count; k++) removeAlong(vector, basis[k]);
  const after = inner(vector, vector);
  const length = after > dependent * dependent * before ? Math.sqrt(after) : 0;
  const factor = length && 1 / length;
  for (let i = 0; i < vector.length; i++) vector[i] *= factor;
  return length;
}
