// The parts that other VAR estimators and identification schemes are built from.
export { companionMatrix, type Dynamics, rootModuli } from "./dynamics/lag-polynomial";
export { cumulate, impulseResponses } from "./dynamics/responses";
export { covarianceFactor, structuralShocks } from "./dynamics/shocks";
export { varianceShares } from "./dynamics/variance-shares";
export { horizonOption, variablesOption } from "./model/options";
export { fitReducedForm } from "./model/reduced-form";
export { lagSample, selectVarSeries, type VarSample, type VarSeries } from "./model/sample";
export { amariDistance } from "./side-by-side/distances";
export { type SchemeCase, schemeStudy } from "./study/scheme-study";
