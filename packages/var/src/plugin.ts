import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { bootstrapTask } from "./bootstrap/task";
import { choleskyScheme } from "./schemes/cholesky";
import { svarEstimator } from "./svar/estimator";

export const varPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [svarEstimator],
  schemes: [choleskyScheme],
  tasks: [bootstrapTask],
};
