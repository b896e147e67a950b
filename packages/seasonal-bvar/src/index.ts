export { filterDistortion, filterGain, hodrickPrescottCycle, type LinearFilter } from "./filters/linear-filter";
export { type X11Options, x11Filter } from "./filters/x11";
export { fitSeasonalBvar } from "./library";
export type { SeasonalBvarOptions } from "./options";
export { seasonalBvarPlugin as default } from "./plugin";
