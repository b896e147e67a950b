// The parts that identification schemes and their studies are built from. New code takes most from `structural`.
export {
  companionMatrix,
  covarianceFactor,
  cumulate,
  type Dynamics,
  fitReducedForm,
  horizonOption,
  impulseResponses,
  lagSample,
  rootModuli,
  selectVarSeries,
  structuralShocks,
  type VarSample,
  type VarSeries,
  variablesOption,
  varianceShares,
} from "@shockwise/structural";
export { amariDistance } from "./side-by-side/distances";
export { type SchemeCase, schemeStudy } from "./study/scheme-study";
