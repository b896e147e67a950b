import type { Example } from "@shockwise/core";

const wageEquation = { y: "lwage", endogenous: ["educ"], exogenous: ["exper", "expersq"] };
const parents = ["motheduc", "fatheduc"];
const yields = { assets: ["tb*", "gs*"], factors: ["fedfunds"] };

export const examples: Example[] = [
  {
    name: "schooling",
    summary: "The return to schooling, with parents' schooling as instruments: OLS, 2SLS, LIML and OLIVE",
    credit: "Mroz (1987), from the Panel Study of Income Dynamics",
    csv: async () => (await import("../../../data/mroz.csv?raw")).default,
    fits: ["ols", "2sls", "liml", "olive"].map((method) => ({
      name: method,
      estimator: "iv",
      options: { ...wageEquation, instruments: parents, method },
    })),
  },
  {
    name: "yield-betas",
    summary: "Treasury yields' betas on the funds rate, a noisy measure of the level of rates: OLS and OLIVE",
    credit: "Federal Reserve Board, through FRED",
    csv: async () => (await import("../../../data/us_yield_changes_monthly.csv?raw")).default,
    fits: ["ols", "olive"].map((method) => ({
      name: method,
      estimator: "factor-model",
      options: { ...yields, method },
    })),
  },
];
