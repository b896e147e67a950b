import type { Example, Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { drawsTask } from "./draws";
import { svSvarEstimator } from "./estimator";
import { chainSampler } from "./sampler/chain";
import { recoveryStudy } from "./study/study";

const examples: Example[] = [
  {
    name: "stochastic-volatility",
    summary: "US monetary policy shocks, told apart by volatility that rises and falls",
    csv: async () => (await import("../../../data/us_macro_quarterly.csv?raw")).default,
    credit: "US Bureau of Economic Analysis, Congressional Budget Office and Federal Reserve Board, through FRED",
    fits: [{ estimator: "sv-svar", options: { variables: ["gap", "infl", "fedfunds"], lags: 4 } }],
  },
];

/** The estimator `sv-svar`, with its study and example. */
export const svSvarPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [svSvarEstimator],
  studies: [recoveryStudy],
  tasks: [chainSampler, drawsTask],
  examples,
};
