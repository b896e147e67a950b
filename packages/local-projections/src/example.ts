import type { Example } from "@shockwise/core";

export const projectionsExample: Example = {
  name: "local-projections",
  summary: "What follows a rise in the one-year rate, by local projections",
  csv: async () => (await import("../../../data/us_macro_quarterly.csv?raw")).default,
  credit: "US Bureau of Economic Analysis, Congressional Budget Office and Federal Reserve Board, through FRED",
  fits: [
    {
      estimator: "lp",
      options: { responses: ["gap", "infl", "gs1"], impulse: "gs1", exogenous: ["gap", "infl"], lags: 4 },
    },
  ],
};
