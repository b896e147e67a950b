import { quoteList, type Scheme } from "@shockwise/core";
import { covarianceFactor } from "@shockwise/structural";
import * as z from "zod";

export const choleskyScheme: Scheme = {
  name: "cholesky",
  summary: "A recursive ordering: on impact, each shock moves only its own variable and those after it",
  options: z.strictObject({}),
  needs: "moments",
  reproducesCovariance: true,
  shockNames: (variables) => variables,
  identify: (model) => ({ impact: covarianceFactor(model) }),
  assess: ({ variables }) => ({
    verdict: {
      status: "assumed",
      summary: `The shocks rest on the ordering ${quoteList(variables)}: on impact, no shock moves a variable that comes before its own. The data cannot test this.`,
    },
  }),
};
