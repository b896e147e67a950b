export type { Departure, Variant } from "./result/schema";
export { bestAssignment } from "./variants/assignment";
export { fitVariants, type LoadData } from "./variants/fit-variants";
export { jointVerdict } from "./variants/joint-verdict";
export { type Matchable, matchShocks, type ShockMatch } from "./variants/match-shocks";
export { type VaryOptions, varyOptions } from "./variants/plan";
export { reindexArray, scaleArray, stackArrays } from "./variants/reshape";
export { variantsPlugin as default } from "./variants/task";
