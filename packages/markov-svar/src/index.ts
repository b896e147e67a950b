export type { MarkovSvarGridOptions } from "./grid";
export { fitMarkovSvar, fitMarkovSvarGrid } from "./library";
export type { MarkovSvarOptions } from "./options";
export { markovSvarPlugin as default } from "./plugin";
