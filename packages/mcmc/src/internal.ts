// Shared among Shockwise's own packages, and not promised: a minor release may change it.
export { spreadDraws } from "./chains/draws";
export { priorOption, type RecoveryOptions, recoveryOptions } from "./options";
