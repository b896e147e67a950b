export { type Check, ConformanceError } from "./check";
export { type AnalysisCase, checkAnalysis } from "./check-analysis";
export { checkEstimator, type EstimatorCase } from "./check-estimator";
export { checkScheme, type SchemeCase } from "./check-scheme";
