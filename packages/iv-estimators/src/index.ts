export type { FactorModelOptions } from "./factor-model/options";
export type { IvOptions } from "./iv/options";
export { fitFactorModel, fitIv, fitOlive, type OliveOptions } from "./library";
export { ivPlugin as default } from "./plugin";
