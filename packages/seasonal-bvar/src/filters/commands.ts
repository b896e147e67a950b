import { type Command, type Findings, InputError, labelledArray, mergeFindings, numberLabels } from "@shockwise/core";
import * as z from "zod";
import { filterDistortion, filterGain, hodrickPrescottCycle, type LinearFilter, mostWeights } from "./linear-filter";
import { defaultHenderson, x11Filter, x11Schema } from "./x11";

const gainSteps = 360;

function describeFilter(title: string, filter: LinearFilter, period?: number): Findings {
  const steps = numberLabels(0, gainSteps);
  const gainAt = filterGain(filter);
  const distortion = filterDistortion(filter);
  const gain = labelledArray(
    { frequency: steps.map((step) => (step * (period ?? 1)) / (2 * gainSteps)) },
    steps.map((step) => gainAt((Math.PI * step) / gainSteps)),
    {
      title: "Gain",
      description: `The factor by which the filter scales a spectrum, by cycles a ${period ? "year" : "period"}.`,
      figure: { kind: "line", x: "frequency", reference: 1 },
    },
  );
  return {
    title,
    statistics: { distortion, impactFactor: distortion ** -0.5 },
    arrays: { gain },
    notes: [
      "Filtering divides a series' forecast-error variance by the distortion D, whatever the data. It multiplies the determinant of a VAR's impact matrix by the impact factor, once for each filtered series.",
    ],
  };
}

export const x11Command: Command<z.output<typeof x11Schema>> = {
  name: "x11",
  summary: "The weights, gain and distortion of the X-11 seasonal adjustment filter",
  options: x11Schema,
  run(options) {
    const filter = x11Filter(options);
    const reach = (filter.length - 1) / 2;
    const weights = labelledArray({ lag: numberLabels(-reach, reach) }, filter, {
      title: "Weights",
      figure: { kind: "line", x: "lag", reference: 0 },
    });
    return mergeFindings(describeFilter("The X-11 filter", filter, options.period), {
      arrays: { weights },
      resolvedOptions: { henderson: options.henderson ?? defaultHenderson(options.period) },
    });
  },
};

const polynomial = z.array(z.number()).min(1).max(mostWeights).optional();
const distortionSchema = z.strictObject({
  weights: polynomial.describe("The filter's weights on consecutive lags"),
  denominator: polynomial.describe("For a recursive filter, the lag polynomial that divides the weights"),
  hodrickPrescott: z
    .number()
    .positive()
    .max(1e12)
    .optional()
    .describe("Or the smoothing of a Hodrick-Prescott cycle, such as 1600"),
});

export const distortionCommand: Command<z.output<typeof distortionSchema>> = {
  name: "filter-distortion",
  summary: "How far any linear filter distorts the shocks of a VAR",
  options: distortionSchema,
  run({ weights, denominator, hodrickPrescott }) {
    if (hodrickPrescott === undefined && weights) {
      return describeFilter("A linear filter", { weights, denominator: denominator ?? [1] });
    }
    if (hodrickPrescott !== undefined && !weights && !denominator) {
      return describeFilter("The Hodrick-Prescott cycle", hodrickPrescottCycle(hodrickPrescott));
    }
    throw new InputError("Exactly one filter is needed.", `Give either "weights" or "hodrickPrescott".`, {
      option: "weights",
    });
  },
};
