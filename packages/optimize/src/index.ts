export { gradientError, numericalGradient, numericalHessian, withNumericalGradient } from "./differences.js";
export { findRoot } from "./find-root.js";
export { numericalJacobian } from "./jacobian.js";
export { minimize } from "./minimize.js";
export { minimizeScalar } from "./minimize-scalar.js";
export { multiStart } from "./multi-start.js";
export type { MinimizeOptions, Minimum, Objective } from "./types.js";
