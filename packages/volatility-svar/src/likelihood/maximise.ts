import {
  crossProduct,
  identity,
  inverse,
  logAbsDeterminant,
  type Matrix,
  multiply,
  outerProduct,
  scale,
  selectColumns,
  toColumns,
  transpose,
  zeros,
} from "@shockwise/linalg";
import { type MinimizeOptions, minimize, type Objective } from "@shockwise/optimize";
import type { Start, VarianceModel } from "./variance-model";

export interface Maximum extends Start {
  /** Minus the average log likelihood of the standardised residuals, without its constant. */
  loss: number;
  converged: boolean;
}

/** The loss as a function of a vector: the free cells of the impact matrix, each shock's own parameters, the shared ones. */
export interface Problem extends Pick<MinimizeOptions, "lower" | "upper"> {
  objective: Objective;
  start: Float64Array;
  /** The index of the first variance parameter. */
  firstOwn: number;
  unpack(x: Float64Array): Start;
}

/**
 * With no zeros, the impact matrix is the start times a matrix near the identity, in which the loss is almost round.
 * `free` has 1 in each cell that may differ from zero.
 */
export function poseProblem(model: VarianceModel, rows: number, from: Start, free?: Matrix): Problem {
  const n = from.impact.rows;
  const size = model.own.lower.length;
  const cells = [...Array(n * n).keys()].filter((cell) => free?.data[cell] !== 0);
  const [frame, origin] = free ? [identity(n), from.impact] : [from.impact, identity(n)];
  const firstOwn = cells.length;
  const firstShared = firstOwn + n * size;
  const [relative, impact, byUnmixing, imbalance, framed, byRelative] = Array.from({ length: 6 }, () => zeros(n, n));

  function impactAt(x: Float64Array, out?: Matrix): Matrix {
    for (let c = 0; c < firstOwn; c++) relative.data[cells[c]] = x[c];
    return multiply(frame, relative, out);
  }

  const objective: Objective = (x, gradient) => {
    const unmixing = inverse(impactAt(x, impact));
    if (!unmixing) return Infinity;
    const [shared, byShared] = [x.subarray(firstShared), gradient.subarray(firstShared).fill(0)];
    let total = 0;
    for (let i = 0; i < n; i++) {
      const [first, end] = [firstOwn + i * size, firstOwn + (i + 1) * size];
      const slopes = {
        row: byUnmixing.data.subarray(i * n, (i + 1) * n),
        own: gradient.subarray(first, end),
        shared: byShared,
      };
      total += model.shockLoss(unmixing.data.subarray(i * n, (i + 1) * n), x.subarray(first, end), shared, slopes);
    }
    for (let p = firstOwn; p < x.length; p++) gradient[p] /= rows;
    // With W the inverse of B and G the slope in W, the slope in B is W' (I - G W').
    scale(outerProduct(byUnmixing, unmixing, imbalance), -1 / rows, imbalance);
    for (let i = 0; i < n; i++) imbalance.data[i * (n + 1)] += 1;
    const { data } = crossProduct(multiply(unmixing, frame, framed), imbalance, byRelative);
    for (let c = 0; c < firstOwn; c++) gradient[c] = data[cells[c]];
    return total / rows + logAbsDeterminant(impact);
  };

  const bound = (side: "lower" | "upper", open: number): number[] => [
    ...cells.map(() => open),
    ...from.own.flatMap(() => model.own[side]),
    ...model.shared[side],
  ];
  return {
    objective,
    start: Float64Array.from([...cells.map((cell) => origin.data[cell]), ...from.own.flat(), ...from.shared]),
    lower: bound("lower", -Infinity),
    upper: bound("upper", Infinity),
    firstOwn,
    unpack: (x) => ({
      impact: impactAt(x),
      own: from.own.map((_, i) => [...x.subarray(firstOwn + i * size, firstOwn + (i + 1) * size)]),
      shared: [...x.subarray(firstShared)],
    }),
  };
}

/** The best of the local maxima that the starts lead to. */
export function maximise(model: VarianceModel, rows: number, starts: readonly Start[], free?: Matrix): Maximum {
  const maxima = starts.map((from) => {
    const { objective, start, lower, upper, unpack } = poseProblem(model, rows, from, free);
    const { x, value, converged } = minimize(objective, start, { lower, upper, maxStep: 1, maxIterations: 2000 });
    return { ...unpack(x), loss: Number.isFinite(value) ? value : Infinity, converged };
  });
  // An unfinished search leads only if it is clearly better.
  const rank = ({ loss, converged }: Maximum): number => loss + (converged ? 0 : 1e-8);
  return maxima.reduce((best, next) => (rank(next) < rank(best) ? next : best));
}

/** For each shock, the row that makes it from the standardised residuals. */
export function unmixingRows(impact: Matrix): Float64Array[] {
  return toColumns(transpose(inverse(impact) ?? identity(impact.rows)));
}

/** The same point with its shocks in another order. */
export function reorder({ impact, own, shared }: Start, order: readonly number[]): Start {
  return { impact: selectColumns(impact, order), own: order.map((shock) => own[shock]), shared };
}
