import type { Example } from "@shockwise/core";

export const participationExample: Example = {
  name: "participation",
  summary: "Whether other family income keeps married women out of work, with no instrument for that income",
  csv: async () => (await import("../../../data/mroz.csv?raw")).default,
  credit: "Mroz (1987), from the Panel Study of Income Dynamics",
  fits: [
    {
      estimator: "binary-choice",
      options: {
        y: "inlf",
        endogenous: "nwifeinc",
        exogenous: ["educ", "exper", "expersq", "age", "kidslt6", "kidsge6"],
        covariance: "sandwich",
      },
    },
  ],
};
