import { identificationOption, parseOptions, type ReducedForm, type Study, toFrame } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { column, fromColumns, fromRows, outerProduct } from "@shockwise/linalg";
import { fitReducedForm, identifyOption, lagSample, propagate, selectVarSeries } from "@shockwise/structural";
import * as z from "zod";
import { bootstrapOption } from "../bootstrap/options";
import { judgeResponses } from "./judge";

const options = z.strictObject({
  design: identificationOption,
  observations: z.int().min(50).max(100_000).default(500).describe("T, the number of periods"),
  bootstrap: z
    .strictObject({
      replications: z.int().min(0).max(10_000).default(199).describe("Replications in each fit; 0 gives no coverage"),
    })
    .prefault({}),
});

type Options = z.output<typeof options>;

/** A scheme, and the shocks on which it is studied. */
export interface SchemeCase {
  /** The option `identify` of `svar`, for a sample whose rows are numbered from 1. */
  identify(length: number): { scheme: string } & Record<string, unknown>;
  /** Two shocks of unit variance, and then any extra columns that the scheme reads. */
  draw(design: Options["design"], length: number, random: Random): Float64Array[];
}

const slopes = [
  [0.5, 0.1],
  [0.2, 0.5],
];
const impact = [
  [1, 0.3],
  [-0.4, 1],
];

function simulateVar([first, second, ...extra]: Float64Array[]): ReducedForm {
  const series = propagate(
    { coefficients: fromRows(slopes), lags: 1 },
    outerProduct(fromColumns([first, second]), fromRows(impact)),
  );
  const frame = toFrame({ y1: column(series, 0), y2: column(series, 1) });
  const sample = lagSample(selectVarSeries(frame, { variables: ["y1", "y2"] }), 1);
  return fitReducedForm(
    sample,
    extra.map((values) => values.subarray(1)),
  );
}

/** A study of schemes' bands and verdicts in a VAR(1) of two variables, for the first shock's impact on the second. */
export function schemeStudy(name: string, summary: string, cases: Record<string, SchemeCase>): Study<Options, Random> {
  return {
    name,
    summary,
    options,
    replications: 200,
    design: ({ design, observations, bootstrap, level }, registry) => ({
      // Each scheme needs shocks of its own kind, so the sample is only their stream.
      generate: (random) => random,
      methods: Object.entries(cases).map(([label, { identify, draw }]) => {
        const settings = {
          identify: parseOptions(identifyOption(registry), identify(observations)),
          bootstrap: bootstrapOption.parse(bootstrap),
          horizon: 0,
          level,
        };
        const { scheme, ...schemeOptions } = settings.identify;
        const shockNames = registry.get("schemes", scheme).shockNames?.(["y1", "y2"], schemeOptions) ?? ["y1", "y2"];
        const truth = { impact: fromRows(impact.map((row) => row.slice(0, shockNames.length))), shockNames };
        return {
          name: label,
          async run(stream, random) {
            const model = simulateVar(draw(design, observations, stream.split("shocks")));
            return (await judgeResponses(model, truth, settings, registry, random))(shockNames.length, impact[1][0]);
          },
        };
      }),
    }),
  };
}
