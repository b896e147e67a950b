import { type Columns, identificationOption, refitting, type Study } from "@shockwise/core";
import * as z from "zod";

const options = z.strictObject({
  design: identificationOption,
  exposure: z.number().min(0).optional().describe("The mean beta; by default 1, 0.46 or 0 by the design"),
  observations: z.int().min(30).max(100_000).default(240).describe("T, the number of dates"),
  assets: z.int().min(3).max(1000).default(25).describe("N, the number of assets"),
  measurementSd: z.number().min(0).default(1).describe("The factor's measurement error, relative to its own spread"),
  bootstrap: z
    .strictObject({ replications: z.int().min(20).max(10_000).default(199).describe("Replications in each fit") })
    .prefault({}),
});

/** The betas run evenly from 0.5 to 1.5 times this. By default, the weak design's spread is near the verdict's threshold. */
const exposures = { strong: 1, weak: 0.46, unidentified: 0 };
const premium = 0.5;

export const factorModelStudy: Study<z.output<typeof options>, Columns> = {
  name: "factor-model",
  summary: "The premium of a mismeasured factor, with betas by OLIVE",
  options,
  replications: 500,
  design({ design, exposure = exposures[design], observations, assets, measurementSd, bootstrap, level }, registry) {
    const model = { factors: ["factor"], bootstrap, level };
    return {
      generate(random) {
        const factor = new Float64Array(observations).map(() => premium + random.normal());
        const returns = Array.from({ length: assets }, (_, i) => {
          const beta = exposure * (0.5 + i / (assets - 1));
          return [`asset${i + 1}`, factor.map((value) => beta * value + 0.5 * random.normal())];
        });
        return {
          factor: factor.map((value) => value + measurementSd * random.normal()),
          ...Object.fromEntries(returns),
        };
      },
      methods: [refitting(registry, "factor-model", model, new Map([["factor", premium]]))],
    };
  },
};
