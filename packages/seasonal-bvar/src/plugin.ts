import type { Example, Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { demandAndSupply } from "./demand-and-supply";
import { drawsTask } from "./draws";
import { seasonalBvarEstimator } from "./estimator";
import { distortionCommand, x11Command } from "./filters/commands";
import { chainSampler, priorSampler } from "./sampler/chain";
import { recoveryStudy } from "./study/study";

const example: Example = {
  name: "seasonal-adjustment",
  summary: "Demand and supply in US prices and jobs, from unadjusted data and from their adjusted twins",
  csv: async () => (await import("../../../data/us_labor_monthly.csv?raw")).default,
  credit: "US Bureau of Labor Statistics, through FRED",
  fits: [
    {
      name: "unadjusted",
      estimator: "seasonal-bvar",
      options: { ...demandAndSupply, lags: 13, variables: ["prices_nsa", "jobs_nsa"] },
    },
    {
      name: "adjusted",
      estimator: "seasonal-bvar",
      options: { ...demandAndSupply, lags: 13, variables: ["prices_sa", "jobs_sa"], seasonal: false },
    },
  ],
};

export const seasonalBvarPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [seasonalBvarEstimator],
  commands: [x11Command, distortionCommand],
  studies: [recoveryStudy],
  tasks: [chainSampler, priorSampler, drawsTask],
  examples: [example],
};
