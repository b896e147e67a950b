import { fit, outcomeOf, type Study } from "@shockwise/core";
import { recoveryOptions } from "@shockwise/mcmc";
import * as z from "zod";
import { type Draw, regimeCoefficients } from "../model/draw";
import type { StvarOptions } from "../options";
import { drawData, drawOutside, fixedPrior, fixedTruth, priorTruth, studyBound } from "./samples";

const options = recoveryOptions({ observations: 400, draws: 500 }).extend({
  gap: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe("For a fixed truth, the gap between regimes as a share of the strong design's"),
});

const impactOnFirst = (truth: Draw, regime: number): number => regimeCoefficients(truth, regime).data[2];

const parameters: Record<string, (truth: Draw) => number> = {
  gamma: ({ gamma }) => gamma,
  c: ({ c }) => c,
  "low[y1,m]": (truth) => impactOnFirst(truth, 0),
  "high[y1,m]": (truth) => impactOnFirst(truth, 1),
};

export const recoveryStudy: Study<z.output<typeof options>, { truth: Draw; data: Record<string, number[]> }> = {
  name: "stvar",
  summary: "Whether stvar recovers the transition and an instrument's impact, and warns when it cannot",
  options,
  replications: 200,
  design({ design, truth: source, gap, observations, draws, level }, registry) {
    const settings: StvarOptions = {
      variables: ["y1", "y2"],
      lags: 1,
      instruments: ["m"],
      transition: "z",
      stationarity: studyBound,
      responses: false,
      grid: { gamma: 24, c: 32 },
      chains: 2,
      burnIn: 100,
      draws,
      level,
      ...(source === "prior" && { randomWalk: [], hyperparameters: fixedPrior(design) }),
    };
    return {
      generate(random) {
        const outside = drawOutside(observations, random);
        const truth = source === "prior" ? priorTruth(design, outside, random) : fixedTruth(design, gap);
        return { truth, data: drawData(truth, outside, random) };
      },
      methods: [
        {
          name: "posterior",
          parameters: Object.keys(parameters),
          async run({ truth, data }, random) {
            const result = await fit(registry, "stvar", data, { ...settings, seed: random.integer(2 ** 30) });
            return Object.entries(parameters).map(([name, read]) => outcomeOf(result, name, read(truth)));
          },
        },
      ],
    };
  },
};
