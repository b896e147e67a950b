export { gradientError, numericalGradient, numericalHessian, withNumericalGradient } from "./differences.js";
export { findRoot } from "./find-root.js";
export { numericalJacobian } from "./jacobian.js";
export { minimize } from "./minimize.js";
export { minimizeScalar } from "./minimize-scalar.js";
export { multiStart } from "./multi-start.js";
export { type Profile, type ProfilePoint, type ProfileSolver, traceProfile } from "./profile.js";
export { fixedAt, lowestRun, minimizeTied, type Tie } from "./tied.js";
export type { MinimizeOptions, Minimum, Objective } from "./types.js";
