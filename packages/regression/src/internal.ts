// Shared among Shockwise's own packages, and not promised: a minor release may change it.
export { correlatedSums } from "./covariance/correlated-sums";
export { canWeigh, deletesUnits, fewClustersWarnings, isClustered } from "./covariance/error-model";
export { addToGroups, momentCovariance } from "./covariance/moments";
export { quadraticForm } from "./covariance/wald";
export { findSingletons } from "./effects/singletons";
export { isNested } from "./fit/groups";
export { solveMoments } from "./fit/k-class";
export {
  allInstruments,
  allRegressors,
  basisOf,
  fittedOn,
  inner,
  matrixOf,
  namesOf,
  residualDf,
  residualsOn,
} from "./fit/system";
export { rejects, significance, twoSidedPValue } from "./inference";
export { apartFromOthers } from "./instruments/strength";
export { type Coding, createCoding } from "./sample/categories";
export { excludedRows } from "./sample/exclude";
export { categoryOptions, clusterOption, excludeOption } from "./sample/options";
export {
  clustersOf,
  columnOf,
  dropRows,
  resolveName,
  type Selection,
  selectRows,
  weightsOf,
} from "./sample/selection";
