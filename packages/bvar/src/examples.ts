import type { Example } from "@shockwise/core";

const data = {
  csv: async () => (await import("../../../data/us_macro_quarterly.csv?raw")).default,
  credit: "US Bureau of Economic Analysis, Congressional Budget Office and Federal Reserve Board, through FRED",
};
const model = { variables: ["gap", "infl", "fedfunds"], lags: 4, to: "2007Q4" };
const responses = [
  { shock: "policy", variable: "fedfunds", sign: "+", to: 1 },
  { shock: "policy", variable: "infl", sign: "-", to: 1 },
];
const events = [{ shock: "policy", date: "1979Q4", sign: "+", variable: "fedfunds", contribution: "overwhelming" }];

export const examples: Example[] = [
  {
    name: "volcker",
    summary: "A monetary shock from signs alone, with bounds for any prior, and then with the tightening of late 1979",
    ...data,
    fits: [
      {
        name: "signs",
        estimator: "bvar",
        options: { ...model, identify: { scheme: "restrictions", responses }, robustBounds: true },
      },
      {
        name: "episode",
        estimator: "bvar",
        options: { ...model, identify: { scheme: "restrictions", responses, events } },
      },
    ],
  },
  {
    name: "minnesota",
    summary: "A forecast of US growth, inflation, unemployment and the funds rate, under a prior that the data tune",
    ...data,
    fits: [
      {
        estimator: "bvar",
        options: { variables: ["growth", "infl", "unrate", "fedfunds"], lags: 4, forecast: { steps: 12 } },
      },
    ],
  },
];
