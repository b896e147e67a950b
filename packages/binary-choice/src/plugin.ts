import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { binaryChoiceEstimator } from "./estimator";
import { participationExample } from "./example";
import { binaryChoiceStudy } from "./study/study";
import { resampleTask } from "./two-step/resample-task";

export const binaryChoicePlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [binaryChoiceEstimator],
  tasks: [resampleTask],
  studies: [binaryChoiceStudy],
  examples: [participationExample],
};
