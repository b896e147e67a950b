import type { Example, Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { calibrationTask } from "./calibrations";
import { stvarEstimator } from "./estimator";
import { responseTask } from "./responses/simulate";
import { chainSampler } from "./sampler/chain";
import { gridTask } from "./sampler/posterior-grid";
import { recoveryStudy } from "./study/study";

const example: Example = {
  name: "policy-in-recessions",
  summary: "Does US monetary policy work differently when growth has been low?",
  csv: async () => (await import("../../../data/us_macro_quarterly.csv?raw")).default,
  credit: "US Bureau of Economic Analysis, Congressional Budget Office and Federal Reserve Board, through FRED",
  fits: [
    {
      estimator: "stvar",
      options: {
        variables: ["growth", "infl", "fedfunds"],
        lags: 4,
        transition: { variable: "growth", window: 4, difference: 0 },
        heteroskedastic: true,
        responses: { variable: "fedfunds", size: 0.25 },
      },
    },
  ],
};

export const stvarPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [stvarEstimator],
  studies: [recoveryStudy],
  tasks: [gridTask, chainSampler, responseTask, calibrationTask],
  examples: [example],
};
