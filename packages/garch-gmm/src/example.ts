import type { Example } from "@shockwise/core";

const model = { y: "gs10", endogenous: "tb3ms" };

export const yieldPassThroughExample: Example = {
  name: "yield-pass-through",
  summary: "How far the ten-year yield follows the bill rate when news moves both, identified by GARCH errors",
  csv: async () => (await import("../../../data/us_yield_changes_monthly.csv?raw")).default,
  credit: "Federal Reserve Board, through FRED",
  fits: [
    { name: "cue", estimator: "garch-gmm", options: { ...model, method: "cue" } },
    { name: "qmle", estimator: "garch-gmm", options: { ...model, method: "qmle" } },
  ],
};
