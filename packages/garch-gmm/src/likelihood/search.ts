import type { Minimum } from "@shockwise/optimize";
import { fixedAt, lowestRun, minimizeTied, type Tie } from "@shockwise/optimize/internal";
import { at, type Deviance } from "./deviance";

/** ARCH and GARCH coefficients to start from: persistent, and short-lived. */
const PERSISTENT = [0.08, 0.87];
const BRIEF = [0.2, 0.3];

export function descend(
  deviance: Deviance,
  start: Float64Array,
  ties: readonly Tie[] = [],
  gradientTolerance = 1e-3,
): Minimum {
  return minimizeTied(deviance.objective, start, ties, { gradientTolerance, maxStep: 0.5 });
}

/** The OLS effect, with the given coefficients for h11 and h22 and with unit variances. */
function startFrom({ system }: Deviance, [a11, b11]: readonly number[], [a22, b22]: readonly number[]): Float64Array {
  const x = new Float64Array(at.means + 2 * system.basis.cols);
  const factor = (m11: number, m22: number, share: number): number[] =>
    [m22, share * m11, (1 - share) * m11].map(Math.sqrt);
  x.set([0, ...factor(1 - a11 - b11, 1 - a22 - b22, 0), ...factor(a11, a22, 0.8), ...factor(b11, b22, 0.8)]);
  return x;
}

/** The same constant terms of the reduced form, seen with another effect. */
export function withEffect(x: Float64Array, effect: number): Float64Array {
  const moved = x.slice();
  moved[at.constant + 1] -= (effect - x[at.effect]) * x[at.constant];
  moved[at.effect] = effect;
  return moved;
}

/** Moves off s = 0, where the gradient vanishes by symmetry and a search would stay. */
export function offBoundary(x: Float64Array, least: number): Float64Array {
  const moved = x.slice();
  for (const first of [at.constant, at.arch, at.garch]) moved[first + 2] = Math.max(Math.abs(x[first + 2]), least);
  return moved;
}

/** All three elements of H share one ARCH and one GARCH coefficient. Every effect then fits equally well. */
export function fitCommonDynamics(deviance: Deviance): Minimum {
  const equalToFirst = (first: number): Tie => ({
    index: first + 1,
    value(x, slopes) {
      slopes[first] = 1;
      return x[first];
    },
  });
  const ties = [fixedAt(at.effect, 0), ...[at.arch, at.garch].flatMap((i) => [equalToFirst(i), fixedAt(i + 2, 0)])];
  return lowestRun([PERSISTENT, BRIEF].map((pair) => descend(deviance, startFrom(deviance, pair, pair), ties)));
}

export function fitDiagonal(deviance: Deviance, common: Minimum): Minimum {
  const starts = [
    offBoundary(common.x, 0.05),
    startFrom(deviance, BRIEF, PERSISTENT),
    startFrom(deviance, PERSISTENT, BRIEF),
  ];
  return lowestRun(starts.map((start) => descend(deviance, start)));
}

/** The parameters of the second equation alone. */
export function secondEquation({ system }: Deviance): number[] {
  const { cols } = system.basis;
  return [at.constant, at.arch, at.garch, ...Array.from({ length: cols }, (_, j) => at.means + cols + j)];
}

/** A GARCH(1,1) for e2 alone: the first error is held at its OLS value, with unit variance and no covariance. */
export function fitSecondEquation(deviance: Deviance): Minimum {
  const free = secondEquation(deviance);
  const starts = [PERSISTENT, BRIEF].map((pair) => startFrom(deviance, [0, 0], pair));
  const ties = [...starts[0].keys()].filter((i) => !free.includes(i)).map((i) => fixedAt(i, starts[0][i]));
  return lowestRun(starts.map((start) => descend(deviance, start, ties)));
}
