export { add, dot, multiplyVector, scale, subtract, transpose } from "./arithmetic.js";
export { cholesky } from "./cholesky.js";
export { choleskyOfSums, type WeightedSum } from "./cholesky-of-sums.js";
export { type Collinearity, findCollinearity } from "./collinearity.js";
export { companionRootsWithin } from "./companion.js";
export { convolve } from "./convolve.js";
export { crossProduct, gram } from "./cross-product.js";
export { distanceCovariance } from "./distance-covariance.js";
export { kernelLogDensity } from "./kernel-density.js";
export { type LeastSquaresFit, leastSquares } from "./least-squares.js";
export { defaultLongRunLags, longRunCovariance } from "./long-run-covariance.js";
export { copy, diagonalMatrix, fromColumns, fromRows, identity, type Matrix, toRows, zeros } from "./matrix.js";
export { fromMlMatrix, toMlMatrix } from "./ml-matrix.js";
export { multiply, outerProduct } from "./multiply.js";
export { qr } from "./qr.js";
export { sandwichProduct } from "./sandwich-product.js";
export { createScaledKernelLogDensity } from "./scaled-kernel-density.js";
export { block, column, diagonal, joinColumns, selectColumns } from "./select.js";
export { inverse, logAbsDeterminant, solve } from "./solve.js";
export { eigenvalues, singularValues, symmetricEigen } from "./spectrum.js";
export { solveLower, solveLowerTransposed } from "./substitution.js";
export { sumOfLogs } from "./sum-of-logs.js";
export {
  choleskyInverse,
  choleskyLogDeterminant,
  choleskySolve,
  inverseGramOfFactor,
} from "./triangular.js";
export { triangularFactor } from "./triangular-factor.js";
export { orthonormalise, type UnitBasis, unitBasis } from "./unit-basis.js";
