import { InputError } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import type { Minimum } from "@shockwise/optimize";
import { lowestRun, minimizeTied, type Tie } from "@shockwise/optimize/internal";
import type { System } from "../system";
import { closedFormStarts } from "./autocovariances";
import { criterion, information, weightFactor } from "./criterion";
import { at, Moments } from "./moments";

/** Starts lie at error correlations of about -0.7, 0 and 0.7. */
const START_EFFECTS = [0, 1, -1];

/** A3 asks for less than 1, but a bound there would cut off ordinary sampling error. This one only stops a runaway. */
const WIDEST_PERSISTENCE = 2;

/** Minimises J from a start, under restrictions or none. */
export type Descent = (start: Float64Array, ties?: readonly Tie[], gradientTolerance?: number) => Minimum;

/** The GMM problem for one sample. */
export class GmmSearch {
  readonly moments: Moments;
  readonly starts: Float64Array[];

  constructor(
    readonly system: System,
    lags: number,
    readonly hacLags: number,
  ) {
    this.moments = new Moments(system, lags);
    this.starts = closedFormStarts(system, lags, START_EFFECTS);
  }

  factorAt(x: Float64Array): Matrix {
    const factor = weightFactor(this.moments, x, this.hacLags);
    if (factor) return factor;
    throw new InputError(
      "The moments' covariance is singular: the squared errors take too few different values.",
      'Use series that vary in most periods, fewer "lags", or fewer dummy variables.',
      { option: "lags" },
    );
  }

  /** A descent that takes its first curvature from the point `near`. */
  descent(near: Float64Array, fixedFactor?: Matrix): Descent {
    const objective = criterion(this.moments, this.hacLags, fixedFactor);
    const hessian = information(this.moments, near, fixedFactor ?? this.factorAt(near)).data.map((value) => 2 * value);
    const upper = near.map((_, i) => (i <= at.phi22 ? WIDEST_PERSISTENCE : Infinity));
    const limits = { upper, lower: upper.map((bound) => -bound), maxStep: 1, maxIterations: 200 };
    return (start, ties = [], gradientTolerance = 1e-5) =>
      minimizeTied(objective, start, ties, { ...limits, hessian, gradientTolerance });
  }

  continuouslyUpdated(): Minimum {
    const descend = this.descent(this.starts[0]);
    return lowestRun(this.starts.map((start) => descend(start)));
  }

  /** The first step is Theorem 1's closed form. */
  twoStep(): Minimum {
    const descend = this.descent(this.starts[0], this.factorAt(this.starts[0]));
    return lowestRun(this.starts.map((start) => descend(start)));
  }
}
