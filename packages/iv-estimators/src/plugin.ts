import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { examples } from "./examples";
import { bootstrapTask } from "./factor-model/bootstrap";
import { factorModelEstimator } from "./factor-model/estimator";
import { ivEstimator } from "./iv/estimator";
import { factorModelStudy } from "./studies/factor-model";
import { ivStudy } from "./studies/iv";
import { oliveStudy } from "./studies/olive";

export const ivPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [ivEstimator, factorModelEstimator],
  tasks: [bootstrapTask],
  studies: [oliveStudy, ivStudy, factorModelStudy],
  examples,
};
