export { fitLp, projections } from "./library";
export type { LpOptions } from "./options";
export { localProjectionsPlugin as default } from "./plugin";
export type { ProjectionsOptions } from "./var-shocks/options";
