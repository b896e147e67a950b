import type { Example, Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { drawsTask } from "./draws";
import { markovSvarEstimator } from "./estimator";
import { reducedRunTask } from "./evidence/chib";
import { gridEstimator } from "./grid";
import { chainSampler } from "./sampler/chain";
import { recoveryStudy } from "./study/study";

const data = {
  csv: async () => (await import("../../../data/us_macro_quarterly.csv?raw")).default,
  credit: "US Bureau of Economic Analysis, Congressional Budget Office and Federal Reserve Board, through FRED",
};
const policy = { variables: ["gap", "infl", "fedfunds"], lags: 4 };

const examples: Example[] = [
  {
    name: "volatility-regimes",
    summary: "US monetary policy shocks, told apart by calm and turbulent regimes",
    ...data,
    fits: [{ estimator: "markov-svar", options: { ...policy, regimes: 3, thin: 3, marginalDensity: true } }],
  },
  {
    name: "rival-restrictions",
    summary: "Lets the data choose between recursive orderings and volatility models",
    ...data,
    fits: [
      {
        estimator: "markov-svar-grid",
        options: {
          ...policy,
          patterns: [
            { name: "unrestricted", restrictions: "none" },
            { name: "rate last", restrictions: "recursive" },
            { name: "rate first", restrictions: { order: ["fedfunds", "gap", "infl"] } },
          ],
          volatilities: [{ volatility: "markov" }, { volatility: "mixture" }, { breaks: ["1979Q4", "1984Q1"] }],
          chains: 2,
        },
      },
    ],
  },
];

export const markovSvarPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [markovSvarEstimator, gridEstimator],
  studies: [recoveryStudy],
  tasks: [chainSampler, reducedRunTask, drawsTask],
  examples,
};
