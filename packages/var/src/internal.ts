// Shared among Shockwise's own packages, and not promised: a minor release may change it.
export { type DrawSummary, DrawTable, summariseDraws } from "./bootstrap/draw-table";
export { ResponseDraws, type ResponseSummary } from "./bootstrap/response-draws";
export { centreColumns } from "./diagnostics/centre-columns";
export { forecastPath } from "./dynamics/forecast";
export { historicalDecomposition, otherComponents } from "./dynamics/historical";
export { propagate } from "./dynamics/simulate";
export { type Arrangement, arrange, arrangeByVariable, matcherTo } from "./labelling/arrangement";
export { bestAssignment } from "./labelling/assignment";
export { chooseShockNames, shockNamesOption } from "./labelling/shock-names";
export { autoregressionResiduals } from "./model/autoregression";
export { type BreakRegimes, regimesFromBreaks } from "./model/breaks";
export { describeFuture, forecastOption, futureRegressors } from "./model/future";
export { deterministicOption, exogenousOption } from "./model/options";
export { identificationLevel, type PairEvidence, pairwiseVerdict } from "./schemes/pairwise-verdict";
export { randomRotation } from "./schemes/random-rotation";
export { describeSample } from "./svar/reduced-form-findings";
export {
  type Banded,
  type BandedResponses,
  bandMedians,
  bandPosterior,
  bandShares,
  responseArrays,
} from "./svar/response-arrays";
