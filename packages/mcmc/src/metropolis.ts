import { fillNormal, type Random } from "@shockwise/distributions";
import { cholesky, copy, type Matrix, zeros } from "@shockwise/linalg";

/** A random-walk proposal and what it has learnt. It is plain data, to be kept in a chain's state. */
export interface Metropolis {
  /** Whether the last step was accepted. */
  moved: boolean;
  /** Steps made after adaptation ended, and how many of them were accepted. */
  steps: number;
  accepted: number;
  adaptations: number;
  logScale: number;
  readonly mean: Float64Array;
  readonly covariance: Matrix;
  readonly factor: Matrix;
  readonly trial: Float64Array;
  readonly spare: Matrix;
}

/** `covariance` is a guess at the target's, such as the inverse Hessian at its mode. */
export function createMetropolis(covariance: Matrix): Metropolis {
  const factor = cholesky(covariance);
  if (!factor) throw new RangeError("A Metropolis proposal needs a positive definite covariance");
  const size = covariance.rows;
  return {
    moved: false,
    steps: 0,
    accepted: 0,
    adaptations: 0,
    logScale: Math.log(2.38 / Math.sqrt(size)),
    mean: new Float64Array(size),
    covariance: copy(covariance),
    factor,
    trial: new Float64Array(size),
    spare: zeros(size, size),
  };
}

/** Andrieu and Thoms (2008), algorithm 4. Later points weigh more, so that a poor start is forgotten. */
function adapt(tuning: Metropolis, position: Float64Array, acceptance: number): void {
  const { mean, covariance, spare } = tuning;
  const size = position.length;
  if (tuning.adaptations++ === 0) mean.set(position);
  // The best rate falls from 0.44 in one dimension to 0.234 in many.
  tuning.logScale += (acceptance - (0.234 + 0.206 / size)) * tuning.adaptations ** -0.6;
  const weight = 2 / (tuning.adaptations + 20 * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const product = (position[i] - mean[i]) * (position[j] - mean[j]);
      covariance.data[i * size + j] += weight * (product - covariance.data[i * size + j]);
    }
  }
  for (let i = 0; i < size; i++) mean[i] += weight * (position[i] - mean[i]);
  if (cholesky(covariance, spare)) tuning.factor.data.set(spare.data);
}

/**
 * One step, which moves `position` in place and returns the log density there. Pass that back as `current` unless the
 * target has changed since. `logDensity` gives -Infinity outside the support.
 */
export function metropolisStep(
  tuning: Metropolis,
  position: Float64Array,
  logDensity: (point: Float64Array) => number,
  random: Random,
  adapting: boolean,
  current: number = logDensity(position),
): number {
  const { trial, factor } = tuning;
  const scale = Math.exp(tuning.logScale);
  fillNormal(random, trial);
  for (let i = trial.length - 1; i >= 0; i--) {
    let step = 0;
    for (let j = 0; j <= i; j++) step += factor.data[i * trial.length + j] * trial[j];
    trial[i] = position[i] + scale * step;
  }
  const proposed = logDensity(trial);
  const acceptance = Math.min(1, Math.exp(proposed - current)) || 0;
  tuning.moved = random.uniform() < acceptance;
  if (tuning.moved) position.set(trial);
  if (adapting) adapt(tuning, position, acceptance);
  else {
    tuning.steps++;
    tuning.accepted += Number(tuning.moved);
  }
  return tuning.moved ? proposed : current;
}

/** The share of steps accepted after burn-in, over all the given chains. */
export function acceptanceRate(tunings: readonly Metropolis[]): number {
  const sum = (key: "accepted" | "steps"): number => tunings.reduce((total, tuning) => total + tuning[key], 0);
  return sum("accepted") / sum("steps");
}
