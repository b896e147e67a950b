// The parts that other VAR estimators and identification schemes are built from.
export { type DrawSummary, DrawTable, summariseDraws } from "./bootstrap/draw-table";
export { ResponseDraws, type ResponseSummary } from "./bootstrap/response-draws";
export { centreColumns, orthonormalise } from "./diagnostics/standardise";
export { chiSquaredTest } from "./diagnostics/test-values";
export { forecastPath } from "./dynamics/forecast";
export { historicalDecomposition, otherComponents } from "./dynamics/historical";
export { companionMatrix, type Dynamics, rootModuli } from "./dynamics/lag-polynomial";
export { cumulate, impulseResponses } from "./dynamics/responses";
export { covarianceFactor } from "./dynamics/shocks";
export { propagate } from "./dynamics/simulate";
export { varianceShares } from "./dynamics/variance-shares";
export { type Arrangement, arrange, arrangeByVariable, matcherTo } from "./labelling/arrangement";
export { describeFuture, type ForecastOptions, forecastOption, futureRegressors } from "./model/future";
export { deterministicOption, exogenousOption, horizonOption, variablesOption } from "./model/options";
export { fitReducedForm } from "./model/reduced-form";
export { lagSample, selectVarSeries, type VarSample, type VarSeries } from "./model/sample";
export { describeSample } from "./svar/reduced-form-findings";
export { type Banded, type BandedResponses, responseArrays } from "./svar/response-arrays";
