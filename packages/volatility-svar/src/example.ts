import type { Example } from "@shockwise/core";

const shock = "policy";
const raisesRate = { shock, variable: "fedfunds", sign: "+" };
const claims = [
  {
    name: "signs",
    responses: [
      { ...raisesRate, to: 1 },
      { shock, variable: "infl", sign: "-", to: 1 },
    ],
  },
  {
    name: "Volcker",
    nameShocks: true,
    responses: [raisesRate],
    events: [{ shock, date: "1979Q4", sign: "+", variable: "fedfunds", contribution: "overwhelming" }],
  },
];

export const claimsExample: Example = {
  name: "monetary-claims",
  summary: "Lets changing volatility judge the usual monetary signs, and the Volcker shock of October 1979",
  csv: async () => (await import("../../../data/us_macro_quarterly.csv?raw")).default,
  credit: "US Bureau of Economic Analysis, Congressional Budget Office and Federal Reserve Board, through FRED",
  fits: [
    {
      estimator: "svar",
      options: {
        variables: ["gap", "infl", "fedfunds"],
        lags: 4,
        identify: { scheme: "variance-break", breaks: ["1979Q3", "1985Q1"] },
        claims,
      },
    },
  ],
};
