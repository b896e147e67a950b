import type { Matrix } from "@shockwise/linalg";
import type { HiddenRegimes } from "../model/model";

/** The stationary distribution of an irreducible chain, by the subtraction-free method of Grassmann, Taksar and Heyman. */
export function ergodicProbabilities(
  { rows: size, data }: Matrix,
  out: Float64Array = new Float64Array(size),
  work: Float64Array = new Float64Array(size * size),
): Float64Array {
  work.set(data);
  for (let k = size - 1; k > 0; k--) {
    let leaving = 0;
    for (let j = 0; j < k; j++) leaving += work[k * size + j];
    for (let i = 0; i < k; i++) {
      work[i * size + k] /= leaving;
      for (let j = 0; j < k; j++) work[i * size + j] += work[i * size + k] * work[k * size + j];
    }
  }
  out[0] = 1;
  let total = 1;
  for (let k = 1; k < size; k++) {
    out[k] = 0;
    for (let i = 0; i < k; i++) out[k] += out[i] * work[i * size + k];
    total += out[k];
  }
  for (let k = 0; k < size; k++) out[k] /= total;
  return out;
}

/** The distribution of the first date's regime. A chain that was in regime 1 the date before has its first row. */
export function startingProbabilities(
  kind: HiddenRegimes["kind"],
  transition: Matrix,
  out: Float64Array = new Float64Array(transition.rows),
  work?: Float64Array,
): Float64Array {
  if (kind === "ergodic") return ergodicProbabilities(transition, out, work);
  for (let m = 0; m < out.length; m++) out[m] = transition.data[m];
  return out;
}
