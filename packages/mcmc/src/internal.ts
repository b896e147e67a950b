// Shared among Shockwise's own packages, and not promised: a minor release may change it.
export { spreadDraws } from "./chains/draws";
export { pool } from "./diagnostics/pool";
export { logMean } from "./log-mean";
export { priorOption } from "./options";
export { drawBounded, type RecoveryOptions, recoveryOptions, recoveryOutcomes, whiteNoise } from "./recovery";
