// Shared among Shockwise's own packages, and not promised: a minor release may change it.
export { scaleRows } from "./arithmetic.js";
export { choleskyOfSums, type WeightedSum } from "./cholesky-of-sums.js";
export { companionRootsWithin } from "./companion.js";
export { convolve } from "./convolve.js";
export { distanceCovariance } from "./distance-covariance.js";
export { kernelLogDensity } from "./kernel-density.js";
export { runRecursion, traceImpulses } from "./recursion.js";
export { createRepeatedLeastSquares } from "./repeated-least-squares.js";
export { sandwichProduct } from "./sandwich-product.js";
export { createScaledKernelLogDensity } from "./scaled-kernel-density.js";
export { gramOfScores, visitScores } from "./scores.js";
export { sumOfLogs } from "./sum-of-logs.js";
export { factorOfColumns, triangularFactor } from "./triangular-factor.js";
export { orthonormalise, type UnitBasis, unitBasis } from "./unit-basis.js";
