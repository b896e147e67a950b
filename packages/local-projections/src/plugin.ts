import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { lpEstimator } from "./estimator";
import { projectionsExample } from "./example";
import { projectionsAnalysis } from "./var-shocks/analysis";

export const localProjectionsPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [lpEstimator],
  analyses: [projectionsAnalysis],
  examples: [projectionsExample],
};
