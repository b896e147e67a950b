import { fit, identificationOption, outcomeOf, type Study } from "@shockwise/core";
import * as z from "zod";
import { type Draw, regimeCoefficients } from "../model/draw";
import type { StvarOptions } from "../options";
import { drawData, drawOutside, fixedPrior, fixedTruth, priorTruth, studyBound } from "./world";

const options = z.strictObject({
  design: identificationOption.describe("How far apart the two regimes are: far, a little, or not at all"),
  truth: z
    .enum(["fixed", "prior"])
    .default("fixed")
    .describe("The same parameters in every sample, or drawn from a fixed prior that the fit also uses"),
  gap: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe("For a fixed truth, the gap between regimes as a share of the strong design's"),
  observations: z.int().min(30).max(1e5).default(400).describe("The length of each sample"),
  draws: z.int().min(100).max(1e5).default(500).describe("The draws kept from each of two chains"),
});

const impactOnFirst = (truth: Draw, regime: number): number => regimeCoefficients(truth, regime).data[2];

const parameters: Record<string, (truth: Draw) => number> = {
  gamma: ({ gamma }) => gamma,
  c: ({ c }) => c,
  "low[y1, m]": (truth) => impactOnFirst(truth, 0),
  "high[y1, m]": (truth) => impactOnFirst(truth, 1),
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
          name: "stvar",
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
