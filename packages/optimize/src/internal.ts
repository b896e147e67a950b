// Shared among Shockwise's own packages, and not promised: a minor release may change it.
export { deltaMethod } from "./delta-method.js";
export { type Profile, type ProfilePoint, type ProfileSolver, shapeFault, traceProfile } from "./profile.js";
export { fixedAt, lowestRun, minimizeTied, type Tie } from "./tied.js";
