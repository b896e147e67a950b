export { fitSvSvar } from "./library";
export type { SvSvarOptions } from "./options";
export { svSvarPlugin as default } from "./plugin";
