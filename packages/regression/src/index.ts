export { coefficientCovariance } from "./covariance/coefficients";
export { correlatedSums } from "./covariance/correlated-sums";
export {
  type ClusteredErrors,
  type Clusters,
  canWeigh,
  clusteredErrors,
  deletesUnits,
  type ErrorModel,
  fewClustersWarnings,
  isClustered,
  smallSample,
} from "./covariance/error-model";
export { addToGroups, momentCovariance } from "./covariance/moments";
export { type Auxiliary, quadraticForm, waldF } from "./covariance/wald";
export { createAbsorber } from "./effects/absorb";
export { describeEffects } from "./effects/rank";
export { findSingletons } from "./effects/singletons";
export { type Groups, groupsOf, isNested } from "./fit/groups";
export { fitKClass, type LinearFit, requireRelevance, solveMoments } from "./fit/k-class";
export { valuesOf } from "./fit/rows";
export {
  type Absorbed,
  allInstruments,
  allRegressors,
  basisOf,
  type Combination,
  createSystem,
  type Equation,
  fittedOn,
  inner,
  matrixOf,
  namesOf,
  residualDf,
  residualsOn,
  type System,
  type Variable,
} from "./fit/system";
export { type FStatistic, rejects, significance, tParameter, twoSidedPValue } from "./inference";
export { type LeverageSettings, leverageWarnings } from "./influence/leverage";
export { excludeRemedy, findOutliers, type Outlier, outlierWarnings } from "./influence/outliers";
export { andersonRubinFindings, andersonRubinSet, andersonRubinSets } from "./instruments/anderson-rubin";
export { robustFCriticalValue } from "./instruments/critical-value";
export type { Interval } from "./instruments/quadratic-set";
export { instrumentF } from "./instruments/reduced-form";
export {
  apartFromOthers,
  describeStrength,
  instrumentStrength,
  type Strength,
  strengthTest,
} from "./instruments/strength";
export { type Coding, createCoding } from "./sample/categories";
export { markExcluded } from "./sample/exclude";
export { categoryOptions } from "./sample/options";
export {
  clustersOf,
  columnOf,
  dropRows,
  type Request,
  resolveName,
  type Selection,
  selectRows,
  weightsOf,
} from "./sample/selection";
