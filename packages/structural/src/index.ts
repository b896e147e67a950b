export { bestAssignment } from "@shockwise/core/variants";
export { type Analyses, analyse, analyseResponses, responseColumns } from "./analyse";
export type { Analysis, AnalysisSetting, Appetite, ArrayShape, Description } from "./analyses/analysis";
export {
  type AnalysisChoice,
  type AnalysisSettings,
  analysisOptions,
  chooseAnalysis,
  unpackAnalyses,
  type WithAnalysisChoices,
  withAnalyses,
} from "./analyses/options";
export { type AnalysisPlan, planAnalyses } from "./analyses/plan";
export { computeRatios, planRatios, type RatioPlan, ratioSize, reportRatios } from "./analyses/responses/ratios";
export { describeLevels, describeSizes } from "./analyses/responses/response-arrays";
export type { ResponsePlan } from "./analyses/responses/response-plan";
export { reportedResponses, shockMultiples } from "./analyses/responses/responses";
export {
  describeShockSize,
  fragileSizeWarning,
  type Names,
  resolveCumulate,
  resolveShockSizes,
  type ShockSize,
  zeroResponseError,
} from "./analyses/responses/shock-sizes";
export { responseColumnNames } from "./analyses/saved-draws";
export { DrawTable } from "./bands/draw-table";
export {
  type Banded,
  band,
  cellsFrom,
  type Drawn,
  type IntervalRule,
  type Range,
  stackBanded,
  type View,
  weightedMean,
} from "./bands/drawn";
export { canBeNearZero } from "./bands/near-zero";
export { type DrawSummary, summariseDraws } from "./bands/percentiles";
export { AnalysedDraw, type DrawSample } from "./draws/analysed-draw";
export type { DrawOutcome, Draws, DrawTask, ModelOutline, SizeConvention, StructuralDraw } from "./draws/draws";
export { type DrawCounts, fewestDraws } from "./draws/run";
export { defineDraws } from "./draws/task";
export { companionMatrix, type Dynamics, rootModuli } from "./dynamics/lag-polynomial";
export { longRunResponses, polynomialAtOne } from "./dynamics/long-run";
export { residualsOf } from "./dynamics/residuals";
export { cumulate, cumulateVariables, impulseResponses } from "./dynamics/responses";
export { completeImpact, covarianceFactor, type Impact, shockWeights, structuralShocks } from "./dynamics/shocks";
export { type FittedDynamics, fixedEffects, pathOf, presampleOf, propagate } from "./dynamics/simulate";
export { varianceShares } from "./dynamics/variance-shares";
export { drawStructuralRows, type EquationSpace } from "./equations/draw-rows";
export { StructuralEquation } from "./equations/equation";
export {
  equationCoefficients,
  equationDrawCount,
  meanCoefficientFindings,
  type NamedSystem,
} from "./equations/findings";
export { createInversion, type Inversion, impactOf, structuralMatrix } from "./equations/impact";
export { conventionalEquations, equationMatcher } from "./equations/labels";
export { loosePairs } from "./equations/loose-pairs";
export { matchVariables } from "./equations/matching";
export { equationPrecision, equationPriorOptions } from "./equations/prior";
export { rotateTwins } from "./equations/rotate";
export { residualScales, scaleLagsFor } from "./equations/scales";
export {
  type EquationRows,
  type EquationSystem,
  observationsOf,
  pairsOf,
  priorSquares,
  twinEquations,
} from "./equations/system";
export { equationData, equationUnits, structureOf } from "./equations/units";
export { freeElements, requireSquare, zerosOption } from "./equations/zeros";
export { type Arrangement, arrange, arrangeByVariable, matcherTo } from "./labelling/arrangement";
export { type Labelling, labelLike, labelShocks } from "./labelling/label-shocks";
export { chooseShockNames, shockNamesOption } from "./labelling/shock-names";
export { parseSigns, signPatternsOption } from "./labelling/sign-patterns";
export { hasExactBounds, setBounds } from "./restrictions/bounds/set-bounds";
export {
  type Condition,
  type ConditionOf,
  describeRestrictions,
  isSigned,
  type ResponseCell,
  type Restrictions,
} from "./restrictions/conditions";
export { restrictionFindings } from "./restrictions/findings";
export { meetsRow } from "./restrictions/judge";
export {
  type RestrictedSet,
  type RestrictionLists,
  restrictedSetSchema,
  restrictionOptions,
} from "./restrictions/options";
export { type RestrictedSample, resolveRestrictions, restrictedShockNames } from "./restrictions/resolve";
export { Candidate } from "./restrictions/sampling/candidate";
export { eventWeigher } from "./restrictions/sampling/event-weight";
export { fixedForm, type ReducedForms } from "./restrictions/sampling/forms";
export { requireDrawable } from "./restrictions/sampling/layout";
export { type Population, requirePopulation } from "./restrictions/sampling/population";
export { drawByRejection, failureShares, requireByRejection } from "./restrictions/sampling/rejection";
export { chooseMethod, type SetDrawing, visitSet, visitSetBriefly } from "./restrictions/sampling/set";
export { sliceAngle, turn } from "./restrictions/sampling/slice";
export { structuralLogWeight } from "./restrictions/sampling/zero-weight";
export { Trial, type TrialSample } from "./restrictions/trial";
export { autoregressionResiduals } from "./sample/autoregression";
export { type BreakRegimes, regimesFromBreaks } from "./sample/breaks";
export { describeSample, stabilityWarnings } from "./sample/describe";
export { type Calendar, deterministicTerms, type FixedRegressor, fillLags } from "./sample/design";
export {
  describeRows,
  excludedPositions,
  exclusionNotes,
  fittedPart,
  fittedValues,
  includedRows,
  refuseExclusion,
} from "./sample/exclusion";
export { chooseLags, lagOptions } from "./sample/lag-choice";
export { locateShock, locateVariable } from "./sample/names";
export {
  deterministicOption,
  exogenousOption,
  horizonOption,
  seasonalDummiesOption,
  variablesOption,
} from "./sample/options";
export { outlyingRows, varOutlierWarnings } from "./sample/outliers";
export { fitReducedForm, gaussianLogLikelihood, withCoefficients } from "./sample/reduced-form";
export { lagSample, type SeriesSpecification, selectVarSeries, type VarSample, type VarSeries } from "./sample/sample";
export { identifiedDraw } from "./schemes/identified-draw";
export { type IdentifyOptions, identifyOption } from "./schemes/identify-option";
export { medianTarget } from "./schemes/median-target";
export { needsOf, requireUsable, requireValidPairing } from "./schemes/pairing";
export { identificationLevel, type PairEvidence, pairwiseVerdict } from "./schemes/pairwise-verdict";
export { randomRotation } from "./schemes/random-rotation";
