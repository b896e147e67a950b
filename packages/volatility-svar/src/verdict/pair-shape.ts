import { ranks } from "@shockwise/distributions";
import { centreColumns, dot, findCollinearity, fromColumns, type Matrix } from "@shockwise/linalg";
import { unitBasis } from "@shockwise/linalg/internal";

export interface ShockWithPath {
  shock: Float64Array;
  path: Float64Array;
}

/**
 * T x 2: at each date, how far the pair's spread leans along the axes and along the diagonals. If the two variances
 * move in proportion, neither can be predicted, however the pair is rotated. So a test on both keeps its size where
 * the rotation is not identified, unlike a Wald test on the variances. Sizes enter by rank, as in Hallin and
 * Paindaveine (2006), which makes it robust to fat tails at no cost under normality.
 */
export function shapeScores(first: ShockWithPath, second: ShockWithPath): Matrix | null {
  const { length } = first.shock;
  const common = first.path.map((variance, t) => (variance * second.path[t]) ** 0.25);
  const [x, y] = [first, second].map(({ shock }) => {
    const level = shock.map((value, t) => value / common[t]);
    const sd = Math.sqrt(dot(level, level) / length);
    return level.map((value) => value / sd);
  });
  const squares = x.map((value, t) => value * value + y[t] * y[t]);
  const weights = ranks(squares).map((rank, t) => -Math.log(1 - rank / (length + 1)) / (squares[t] || 1));
  const alongAxes = weights.map((weight, t) => weight * (x[t] * x[t] - y[t] * y[t]));
  const alongDiagonals = weights.map((weight, t) => 2 * weight * x[t] * y[t]);
  const scores = centreColumns(fromColumns([alongAxes, alongDiagonals]));
  return findCollinearity(scores) ? null : unitBasis(scores).basis;
}
