import type { ReducedForm } from "@shockwise/core";
import {
  add,
  dot,
  eigenvalues,
  identity,
  inverse,
  inverseGramOfFactor,
  type Matrix,
  multiply,
  scale,
  zeros,
} from "@shockwise/linalg";
import { companionRootsWithin, triangularFactor } from "@shockwise/linalg/internal";
import { companionMatrix, rootModuli } from "@shockwise/structural";

const mostRounds = 8;
/** A root within this of the bound has reached it. */
const slack = 1e-4;
/** How far off a root, relatively, its residue is taken. */
const offset = 1e-7;

interface Root {
  modulus: number;
  angle: number;
}

/**
 * The slope of a root's log modulus in each coefficient. Just off the root, the inverse of I - A_1 / z - ... - A_p / z^p
 * is its residue over the offset. Complex numbers are written as real blocks.
 */
export function slopeOf(coefficients: Matrix, lags: number, { modulus, angle }: Root): Matrix | undefined {
  const { rows: n, cols } = coefficients;
  const powers = Array.from({ length: lags }, (_, lag) => {
    const size = (modulus * (1 + offset)) ** -(lag + 1);
    return [size * Math.cos((lag + 1) * angle), -size * Math.sin((lag + 1) * angle)];
  });
  const cells = powers.flatMap(([re, im], lag) =>
    Array.from({ length: n * n }, (_, cell) => ({
      re,
      im,
      i: Math.floor(cell / n),
      j: cell % n,
      at: Math.floor(cell / n) * cols + lag * n + (cell % n),
    })),
  );
  const polynomial = identity(2 * n);
  for (const { re, im, i, j, at } of cells) {
    const [upper, lower] = [i * 2 * n + j, (n + i) * 2 * n + j];
    polynomial.data[upper] -= re * coefficients.data[at];
    polynomial.data[lower + n] -= re * coefficients.data[at];
    polynomial.data[upper + n] += im * coefficients.data[at];
    polynomial.data[lower] -= im * coefficients.data[at];
  }
  const residue = inverse(polynomial)?.data;
  if (!residue) return undefined;
  const slope = zeros(n, cols);
  for (const { re, im, i, j, at } of cells)
    slope.data[at] = offset * (re * residue[j * 2 * n + i] - im * residue[(n + j) * 2 * n + i]);
  return slope;
}

export function largestRoot(coefficients: Matrix, lags: number): Root {
  const { real, imaginary } = eigenvalues(companionMatrix({ coefficients, lags }));
  const roots = Array.from(real, (re, k) => ({
    modulus: Math.hypot(re, imaginary[k]),
    angle: Math.atan2(imaginary[k], re),
  }));
  return roots.reduce((best, root) => (root.modulus > best.modulus ? root : best));
}

/** Shrinks every root by one factor. */
function damp(coefficients: Matrix, lags: number, factor: number): Matrix {
  const { rows: n, cols } = coefficients;
  const data = coefficients.data.map((value, cell) =>
    cell % cols < n * lags ? value * factor ** (1 + Math.floor((cell % cols) / n)) : value,
  );
  return { ...coefficients, data };
}

/**
 * Coefficients near `wanted` whose roots are at most one, or the estimate's largest if that is more. Nearness is
 * by the estimate's sampling covariance, so what the data pin down, such as a trend, stays as it is.
 */
export function boundRoots(wanted: Matrix, estimate: ReducedForm): Matrix {
  const { lags, covariance, regressors } = estimate;
  if (companionRootsWithin(wanted, lags, 1)) return wanted;
  const bound = Math.max(1, rootModuli(estimate)[0]);
  const inverseGram = inverseGramOfFactor(triangularFactor(regressors));
  let coefficients = wanted;
  for (let round = 0; ; round++) {
    const root = largestRoot(coefficients, lags);
    if (root.modulus <= bound + slack) return coefficients;
    const slope = round < mostRounds ? slopeOf(coefficients, lags, root) : undefined;
    if (!slope) return damp(coefficients, lags, bound / root.modulus);
    const direction = multiply(multiply(covariance, slope), inverseGram);
    coefficients = add(
      coefficients,
      scale(direction, Math.log(bound / root.modulus) / dot(slope.data, direction.data)),
    );
  }
}
