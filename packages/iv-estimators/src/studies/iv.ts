import { type Columns, fit, identificationOption, outcomeOf, type Study } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import * as z from "zod";

const options = z.strictObject({
  design: identificationOption,
  concentration: z
    .number()
    .min(0)
    .optional()
    .describe("What the instruments add to the first-stage F on average; by default 60, 9 or 0 by the design"),
  varianceSlope: z
    .number()
    .optional()
    .describe("How fast the first stage's log variance moves with w; by default 1, 0.3 or 0 by the design"),
  observations: z.int().min(50).max(1_000_000).default(500).describe("The number of rows"),
  instruments: z.int().min(1).max(20).default(3).describe("The number of outside instruments"),
  events: z.int().min(1).optional().describe("For sparse instruments, the number of rows in which they are not zero"),
  covariance: z.enum(["classical", "hc1", "hc3"]).optional().describe("The covariance of every fit; by default hc1"),
  correlation: z.number().min(-0.99).max(0.99).default(0.5).describe("The correlation of the two equations' errors"),
});

type Options = z.output<typeof options>;

const strengths = {
  strong: { concentration: 60, varianceSlope: 1 },
  weak: { concentration: 9, varianceSlope: 0.3 },
  unidentified: { concentration: 0, varianceSlope: 0 },
};

const effect = 1;
const methods = ["2sls", "liml", "fuller", "b2sls", "gmm", "olive", "lewbel"];

/** y = x + w + u. Only the part of x's error that is not shared with u is heteroskedastic, as Lewbel's method needs. */
function generate(settings: Options, names: string[], random: Random): Columns {
  const { design, observations, correlation, concentration = strengths[design].concentration } = settings;
  const { varianceSlope = strengths[design].varianceSlope } = settings;
  const draw = (): Float64Array => new Float64Array(observations).map(() => random.normal());
  const [w, u, own] = [draw(), draw(), draw()];
  const events = Math.min(settings.events ?? observations, observations);
  const instruments = names.map(() => draw().fill(0, events));
  const slope = Math.sqrt(concentration / events);
  const x = w.map((_, i) => {
    const spread = Math.sqrt((1 - correlation ** 2) * Math.exp(varianceSlope * w[i] - varianceSlope ** 2 / 2));
    return instruments.reduce((sum, column) => sum + slope * column[i], w[i] + correlation * u[i] + spread * own[i]);
  });
  const y = x.map((value, i) => effect * value + w[i] + u[i]);
  return { y, x, w, ...Object.fromEntries(names.map((name, k) => [name, instruments[k]])) };
}

export const ivStudy: Study<Options, Columns> = {
  name: "iv",
  summary: "One endogenous regressor, with instruments that are strong, weak or irrelevant",
  options,
  design(settings, registry) {
    const names = Array.from({ length: settings.instruments }, (_, k) => `z${k + 1}`);
    const model = {
      y: "y",
      endogenous: ["x"],
      exogenous: ["w"],
      level: settings.level,
      covariance: settings.covariance,
    };
    return {
      generate: (random) => generate(settings, names, random),
      tests: ["wu-hausman"],
      methods: methods
        .filter((method) => method !== "gmm" || settings.covariance !== "hc3")
        .map((method) => ({
          name: method,
          async run(data) {
            const instruments = method === "lewbel" ? [] : names;
            const result = await fit(registry, "iv", data, { ...model, method, instruments });
            // The table of coefficients leads with the Wald interval, so that is what is judged.
            const outcome = outcomeOf({ ...result, confidenceSets: [] }, "x", effect);
            return {
              ...outcome,
              warned: outcome.warned || result.warnings.some(({ code }) => code === "high-leverage"),
            };
          },
        })),
    };
  },
};
