export { fitStvar } from "./library";
export type { StvarOptions } from "./options";
export { stvarPlugin as default } from "./plugin";
