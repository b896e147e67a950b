export { coefficientCovariance } from "./covariance/coefficients";
export {
  type ClusteredErrors,
  type Clusters,
  clusteredErrors,
  type ErrorModel,
  smallSample,
} from "./covariance/error-model";
export { type Auxiliary, waldF } from "./covariance/wald";
export { createAbsorber } from "./effects/absorb";
export { describeEffects } from "./effects/rank";
export { type Groups, groupsOf } from "./fit/groups";
export { fitKClass, type LinearFit, requireRelevance } from "./fit/k-class";
export { valuesOf } from "./fit/rows";
export { type Absorbed, type Combination, createSystem, type Equation, type System, type Variable } from "./fit/system";
export { type FStatistic, tParameter } from "./inference";
export { type LeverageSettings, leverageWarnings } from "./influence/leverage";
export { excludeRemedy, findOutliers, type Outlier, outlierWarnings } from "./influence/outliers";
export { andersonRubinFindings, andersonRubinSet } from "./instruments/anderson-rubin";
export { robustFCriticalValue } from "./instruments/critical-value";
export type { Interval } from "./instruments/quadratic-set";
export { describeStrength, instrumentStrength, type Strength, strengthTest } from "./instruments/strength";
