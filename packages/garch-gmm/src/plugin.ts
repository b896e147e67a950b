import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { garchGmmEstimator } from "./estimator";
import { yieldPassThroughExample } from "./example";
import { outcomeTask } from "./outcome-task";
import { garchGmmStudy } from "./study/study";

export const garchGmmPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [garchGmmEstimator],
  tasks: [outcomeTask],
  studies: [garchGmmStudy],
  examples: [yieldPassThroughExample],
};
