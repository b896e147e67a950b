import type { Identification, IdentifyContext, ReducedForm } from "@shockwise/core";
import { identity, inverse, logAbsDeterminant, type Matrix, multiply, outerProduct, zeros } from "@shockwise/linalg";
import { multiStart, type Objective } from "@shockwise/optimize";
import { rowsOf } from "../rotation/contrast";
import { rotate } from "../rotation/givens";
import { type SearchDetails, type SearchOptions, spreadStarts } from "../rotation/identify";
import { type Whitened, whiten } from "../rotation/whiten";
import type { Density } from "./densities";

export interface JointDetails extends SearchDetails {
  /** For each shock, the shape parameters of its density. */
  shapes: number[][];
}

/** Minus the average log likelihood, in the entries of an unmixing matrix and then each shock's shape. */
export function jointLoss(white: Matrix, density: Density): Objective {
  const { rows: n, cols: length } = white;
  const size = density.lower.length;
  const [shocks, scores] = [zeros(n, length), zeros(n, length)];
  const [shockRows, scoreRows] = [shocks, scores].map(rowsOf);
  const byUnmixing = zeros(n, n);
  const slope = new Float64Array(size);
  return (x, gradient) => {
    const unmixing = { rows: n, cols: n, data: x.subarray(0, n * n) };
    const mixing = inverse(unmixing);
    if (!mixing) return Infinity;
    multiply(unmixing, white, shocks);
    let total = 0;
    for (let i = 0; i < n; i++) {
      const first = n * n + i * size;
      total += density.logLikelihood(shockRows[i], x.subarray(first, first + size), scoreRows[i], slope);
      for (let k = 0; k < size; k++) gradient[first + k] = -slope[k] / length;
    }
    outerProduct(scores, white, byUnmixing);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) gradient[i * n + j] = -byUnmixing.data[i * n + j] / length - mixing.data[j * n + i];
    }
    return -total / length - logAbsDeterminant(unmixing);
  };
}

/** Rotations of two shocks spread over a quarter turn. In a replication, the first is the estimate's. */
function pairStarts(whitened: Whitened, context: IdentifyContext): Matrix[] {
  const [origin, count] = context.estimate
    ? [spreadStarts(whitened, { bootstrapStarts: 1 }, context)[0], 2]
    : [identity(2), 4];
  return Array.from({ length: count }, (_, k) => rotate(origin, [(Math.PI / 2) * (k / count)]));
}

/** Maximum likelihood over an unrestricted impact matrix and the shapes of independent shocks. */
export function identifyJointly(
  model: ReducedForm,
  density: Density,
  options: SearchOptions,
  context: IdentifyContext,
): Identification<JointDetails> {
  const whitened = whiten(model.residuals);
  const { white, colouring } = whitened;
  const n = white.rows;
  const rotations = n === 2 ? pairStarts(whitened, context) : spreadStarts(whitened, options, context);
  const starts = rotations.map((rotation) => [
    ...rotation.data,
    ...rowsOf(multiply(rotation, white)).flatMap(density.start),
  ]);
  const bounds = (free: number, shape: readonly number[]): number[] => [
    ...Array(n * n).fill(free),
    ...Array(n).fill(shape).flat(),
  ];
  const { best, agreeing } = multiStart(jointLoss(white, density), starts, {
    lower: bounds(-Infinity, density.lower),
    upper: bounds(Infinity, density.upper),
    maxStep: 0.5,
    maxIterations: 2000,
  });
  const size = density.lower.length;
  const shapes = Array.from({ length: n }, (_, i) => [...best.x.subarray(n * n + i * size, n * n + (i + 1) * size)]);
  return {
    impact: multiply(colouring, inverse({ rows: n, cols: n, data: best.x.slice(0, n * n) }) ?? identity(n)),
    converged: best.converged,
    logLikelihood: -white.cols * (best.value + logAbsDeterminant(colouring)),
    details: { starts: n > 2 ? starts.length : undefined, agreeing, shapes },
  };
}
