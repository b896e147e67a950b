import type { Matrix } from "@shockwise/linalg";
import type { TransitionPrior } from "./transition-prior";

export interface Transition {
  gamma: number;
  c: number;
  psi: number;
}

/** Both regimes have this prior. Given it, the covariance is inverse Wishart with N + 3 degrees and mean I. */
export interface CoefficientPrior {
  /** The mean of each variable's own first lag. Every other mean is zero. */
  ownLag: Float64Array;
  /** For each regressor, the diagonal of V in equation 4b. */
  variances: Float64Array;
  /** The gap between the regimes has this share of the SD that it would have if they were independent. */
  gapTightness: number;
  /** Whether the lags' variances shrink with gamma, as in equation 6. */
  shrinksWithGamma: boolean;
}

/** All that the posterior depends on. Variables are centred, and in units of the prior's residual SDs. */
export interface Model {
  lags: number;
  /** T x N. */
  outcomes: Matrix;
  /** T x K: lags, instruments, controls and the constant. */
  regressors: Matrix;
  /** The transition variable, lagged and standardised. */
  z: Float64Array;
  prior: CoefficientPrior;
  transitionPrior: TransitionPrior;
  kernel: "complete" | "printed";
  /** What is not estimated. A homoskedastic model has psi = 0. */
  fixed: Partial<Transition>;
  bound: number | false;
}

/** Equation 1c: the weight on the high regime. */
export function highWeight(z: number, { gamma, c }: Pick<Transition, "gamma" | "c">): number {
  return 1 / (1 + Math.exp(-gamma * (z - c)));
}

/** Equation 2c, where `lowVariance` is exp(psi). */
export function varianceFactor(weight: number, lowVariance: number): number {
  return weight + lowVariance * (1 - weight);
}

export function priorDegrees(size: number): number {
  return size + 3;
}

/** At gamma = 0 only the regimes' average matters. Doubling their prior variance gives that average the prior of one. */
export function linearModel(model: Model): Model {
  const variances = model.prior.variances.map((variance) => 2 * variance);
  const prior = { ...model.prior, variances, gapTightness: 1, shrinksWithGamma: false };
  return { ...model, prior, fixed: { gamma: 0, c: 0, psi: 0 }, bound: false };
}
