import {
  add,
  cholesky,
  diagonalMatrix,
  dot,
  gram,
  identity,
  leastSquares,
  type Matrix,
  multiply,
  outerProduct,
  scale,
  solveLower,
  subtract,
  symmetricEigen,
  zeros,
} from "@shockwise/linalg";
import { orthonormalise, sandwichProduct } from "@shockwise/linalg/internal";
import { whiten } from "../common/whiten";
import { type CentredPanel, rowOf, sum } from "./panel";

/** Variances are estimated as differences, so each is held to at least this share of the total that it is part of. */
const leastShare = 1e-3;

/** Moment (i, j) is asset i's residual times asset j's return. */
export function momentPairs(assets: number): [number, number][] {
  const indices = Array.from({ length: assets }, (_, i) => i);
  return indices.flatMap((i) => indices.filter((j) => j !== i).map((j): [number, number] => [i, j]));
}

/** The covariances of returns and of residuals that the model implies, from estimates that hold with few assets. */
function impliedCovariances({ returns, factors }: CentredPanel, betas: Matrix) {
  const dates = factors.rows;
  const covariances = scale(multiply(returns, factors), 1 / dates);
  // cov(y, x) = B var(x*), since neither kind of error is correlated with anything else.
  const rough = leastSquares(betas, covariances)?.coefficients;
  const root = cholesky(scale(gram(factors), 1 / dates));
  if (!rough || !root) return null;
  const { values, vectors } = symmetricEigen(whiten(rough, root));
  const signal = values.map((share) => Math.min(1, Math.max(leastShare, share)));
  const loadings = multiply(betas, multiply(root, vectors));
  const own = new Float64Array(returns.rows).map((_, i) => {
    const total = dot(rowOf(returns, i), rowOf(returns, i)) / dates;
    return Math.max(total - dot(rowOf(betas, i), rowOf(covariances, i)), leastShare * total);
  });
  const implied = (shares: Float64Array): Matrix =>
    add(sandwichProduct(loadings, diagonalMatrix(shares)), diagonalMatrix(own));
  return { own, ofReturns: implied(signal), ofResiduals: implied(signal.map((share) => 1 - share)) };
}

/**
 * A function that takes moments g to a matrix whose cross product is g'W+g, for the W of Appendix C. Null on failure.
 *
 * The null space of W is known: antisymmetric moments that are orthogonal to the betas. Filling it in lets a Cholesky
 * factor give the pseudo-inverse at exactly the right rank.
 */
export function jointWhitener(panel: CentredPanel, betas: Matrix): ((moments: Matrix) => Matrix) | null {
  const implied = impliedCovariances(panel, betas);
  if (!implied) return null;
  const { own, ofReturns, ofResiduals } = implied;
  const assets = betas.rows;
  const basis = orthonormalise(betas);
  const beyond = subtract(identity(assets), outerProduct(basis, basis));
  const entry = ({ data }: Matrix, i: number, j: number): number => data[i * assets + j];
  const typicalSize = (sum(own) / assets) ** 2;

  const pairs = momentPairs(assets);
  const [filled, nullProjector] = [zeros(pairs.length, pairs.length), zeros(pairs.length, pairs.length)];
  let at = 0;
  for (const [i, j] of pairs) {
    for (const [h, k] of pairs) {
      const projector = (entry(beyond, i, h) * entry(beyond, j, k) - entry(beyond, i, k) * entry(beyond, j, h)) / 2;
      // Equations 14 and A16 to A19 at once. The last has var(e_i) var(e_h), not the printed var(e_i)^2.
      const w = entry(ofReturns, j, k) * entry(ofResiduals, i, h) + (j === h && k === i ? own[i] * own[h] : 0);
      nullProjector.data[at] = projector;
      filled.data[at++] = w + typicalSize * projector;
    }
  }
  const root = cholesky(filled, filled);
  return root && ((moments) => solveLower(root, subtract(moments, multiply(nullProjector, moments))));
}
