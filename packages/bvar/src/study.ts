import { distrusts, fit, identificationOption, type Outcome, type Study } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { column, fromRows, outerProduct } from "@shockwise/linalg";
import { propagate } from "@shockwise/structural";
import * as z from "zod";

const options = z.strictObject({
  design: identificationOption,
  observations: z.int().min(50).max(100_000).default(300).describe("T, the number of periods"),
  draws: z.int().min(20).default(500).describe("The draws in each fit"),
});

type Options = z.output<typeof options>;

/** Two shocks, their impact, and how the first is identified. */
interface World {
  shocks: number[][];
  impact: number[][];
  identify: object;
  instrument?: number[];
}

const slopes = fromRows([
  [0.5, 0.1],
  [0.2, 0.5],
]);
const pair = (random: Random): number[] => [random.normal(), random.normal()];

/** The first-stage F is about 100, 5 or 1. */
function instrumented({ design, observations }: Options, random: Random): World {
  const shocks = Array.from({ length: observations }, () => pair(random));
  const loading = Math.sqrt({ strong: 160, weak: 5, unidentified: 0 }[design] / observations);
  const instrument = shocks.map(([first]) => loading * first + random.normal());
  const impact = [
    [1, 0.3],
    [-0.4, 1],
  ];
  return { shocks, impact, instrument, identify: { scheme: "proxy", instrument: "z", target: "y1" } };
}

/**
 * Demand and supply, whose true rotation is drawn from the prior, so that a band must cover it. `strong` has all four signs
 * and an episode, `weak` only the signs, and `unidentified` signs that do not tell the two shocks apart.
 */
function restricted({ design, observations }: Options, random: Random): World {
  const angle = (Math.PI / 2) * random.uniform();
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const shocks = Array.from({ length: observations }, () => pair(random));
  const date = observations >> 1;
  const happened = ([demand, supply]: number[]): boolean => cos * demand > Math.abs(sin * supply);
  while (design === "strong" && !happened(shocks[date - 1])) shocks[date - 1] = pair(random);
  const responses = [
    { shock: "demand", variable: "y1", sign: "+" },
    { shock: "demand", variable: "y2", sign: "+" },
    { shock: "supply", variable: "y1", sign: "+" },
    ...(design === "unidentified" ? [] : [{ shock: "supply", variable: "y2", sign: "-" }]),
  ];
  const events =
    design === "strong" ? [{ shock: "demand", date, sign: "+", variable: "y1", contribution: "most" }] : [];
  const impact = [
    [cos, sin],
    [sin, -cos],
  ];
  return { shocks, impact, identify: { scheme: "restrictions", responses, events } };
}

export const bvarStudy: Study<Options, Random> = {
  name: "bvar",
  summary:
    "The bands and verdicts of bvar under an instrument and under restrictions, for one impact in a VAR of two variables",
  options,
  replications: 200,
  design: (settings, registry) => ({
    // Each scheme needs a world of its own, so the sample is only their stream.
    generate: (random) => random,
    methods: Object.entries({ proxy: instrumented, restrictions: restricted }).map(([name, worldOf]) => ({
      name,
      async run(stream, random): Promise<Outcome> {
        const { shocks, impact, identify, instrument } = worldOf(settings, stream.split(name));
        const series = propagate({ coefficients: slopes, lags: 1 }, outerProduct(fromRows(shocks), fromRows(impact)));
        const data = { y1: column(series, 0), y2: column(series, 1), ...(instrument && { z: instrument }) };
        const { draws, level } = settings;
        const spec = {
          variables: ["y1", "y2"],
          lags: 1,
          identify,
          draws,
          bands: [level],
          horizon: 0,
          historical: false,
        };
        const result = await fit(registry, "bvar", data, { ...spec, seed: random.integer(2 ** 31) });
        const { values, bands = [] } = result.arrays.impact;
        const [estimate, lower, upper] = [values, bands[0].lower, bands[0].upper].map(
          (rows) => (rows as number[][])[1][0],
        );
        const truth = impact[1][0];
        return { estimate, truth, covers: lower <= truth && truth <= upper, warned: distrusts(result) };
      },
    })),
  }),
};
