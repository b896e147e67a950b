export { fitGarchGmm } from "./library";
export type { GarchGmmOptions } from "./options";
export { garchGmmPlugin as default } from "./plugin";
