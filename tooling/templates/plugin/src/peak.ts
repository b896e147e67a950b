import type { Analysis } from "@shockwise/structural";
import * as z from "zod";

const options = z.strictObject({
  within: z.int().min(0).max(1000).optional().describe("The last horizon searched; by default that of the responses"),
});

export type PeakOptions = z.input<typeof options>;

/** The peak of the line is not the line of the peaks, and has no band: it must be found in each draw. */
export const peakAnalysis: Analysis<z.output<typeof options>, { last: number }> = {
  name: "peak",
  summary: "The largest absolute response of each variable to each shock",
  options,

  describe: ({ sample, shockNames }, { within }, { horizon }) => ({
    plan: { last: within ?? horizon },
    array: {
      title: "Peak responses",
      labels: { response: sample.variables, shock: shockNames },
      range: [0, Infinity],
      prominence: "headline",
    },
  }),

  compute(draw, { last }, into) {
    const { rows: variables, cols: shocks } = draw.model.impact;
    for (let variable = 0; variable < variables; variable++) {
      for (let shock = 0; shock < shocks; shock++) {
        const path = Array.from({ length: last + 1 }, (_, horizon) => draw.responseAt(horizon, variable, shock));
        into[variable * shocks + shock] = Math.max(...path.map(Math.abs));
      }
    }
  },
};
