import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { schemeTask } from "./draws/by-scheme";
import { populationTask, walkTask } from "./draws/chains";
import { restrictedTask } from "./draws/restricted-task";
import { bvarEstimator } from "./estimator";
import { examples } from "./examples";
import { boundsTask } from "./robust/task";
import { bvarStudy } from "./study";

/** Its schemes come from other plugins, so register `@shockwise/var` beside it. */
export const bvarPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [bvarEstimator],
  studies: [bvarStudy],
  examples,
  tasks: [schemeTask, restrictedTask, populationTask, walkTask, boundsTask],
};
