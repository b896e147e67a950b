export { type Check, ConformanceError } from "./check";
export { checkEstimator, type EstimatorCase } from "./check-estimator";
export { checkScheme, type SchemeCase } from "./check-scheme";
