import * as z from "zod";

/** The mean of normal draws, for which every statistic of a study has a closed form. */
const meanStudy = {
  name: "mean",
  summary: "The mean of normal draws",
  options: z.strictObject({
    size: z.int().default(4),
    shift: z.number().default(0),
    withholds: z.boolean().optional(),
  }),
  design: ({ size, shift, withholds }) => ({
    generate: (random) => Array.from({ length: size }, () => random.normal()).reduce((a, b) => a + b) / size,
    tests: ["sign"],
    methods: [
      {
        name: "mean",
        run: (mean) => ({
          estimate: mean + shift,
          truth: 0,
          covers: withholds && mean > 0 ? undefined : Math.abs(mean + shift) * Math.sqrt(size) < 1.959964,
          warned: mean > 0,
          pValues: { sign: mean > 0 ? 0.01 : 0.5 },
        }),
      },
      { name: "noisy", run: (mean, random) => ({ estimate: mean + random.normal(), truth: 0 }) },
      {
        name: "fragile",
        run(mean) {
          if (mean > 0) throw new Error("It was positive.");
          return { estimate: mean, truth: 0 };
        },
      },
    ],
  }),
};

export const plugins = [{ name: "means", version: "1.0.0", contract: 1, studies: [meanStudy] }];
