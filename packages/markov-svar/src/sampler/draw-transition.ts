import { drawGamma, type Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import type { HiddenRegimes, State } from "../model/model";
import { ergodicProbabilities } from "../regimes/ergodic";
import type { Workspace } from "./workspace";

/** The prior's concentration plus N_ij, the number of moves from i to j. A mixture counts all in its first row. */
export function countMoves({ kind, concentration }: HiddenRegimes, path: Int32Array, out: Float64Array): Float64Array {
  out.set(concentration.data);
  if (kind !== "ergodic") out[path[0]]++;
  const stride = kind === "mixture" ? 0 : concentration.cols;
  for (let t = 1; t < path.length; t++) out[path[t - 1] * stride + path[t]]++;
  return out;
}

export function drawDirichletRows(
  kind: HiddenRegimes["kind"],
  concentration: Float64Array,
  random: Random,
  out: Matrix,
): Matrix {
  const { rows: size, data } = out;
  for (let row = 0; row < size * size; row += size) {
    if (kind === "mixture" && row > 0) {
      data.copyWithin(row, 0, size);
      continue;
    }
    let total = 0;
    for (let cell = row; cell < row + size; cell++) {
      data[cell] = concentration[cell] > 0 ? drawGamma(random, concentration[cell]) : 0;
      total += data[cell];
    }
    for (let cell = row; cell < row + size; cell++) data[cell] /= total;
  }
  return out;
}

/** Dirichlet rows. They are only a proposal when the first regime is drawn from the ergodic distribution. */
export function drawTransition(
  { model: { process }, dirichlet }: Workspace,
  { path, transition }: State,
  random: Random,
): void {
  if (process.kind === "known") return;
  const { concentration, proposal, start, work } = dirichlet;
  drawDirichletRows(process.kind, countMoves(process, path, concentration), random, proposal);
  if (process.kind === "ergodic") {
    const before = ergodicProbabilities(transition, start, work)[path[0]];
    const after = ergodicProbabilities(proposal, start, work)[path[0]];
    if (!(random.uniform() * before < after)) return;
  }
  transition.data.set(proposal.data);
}
