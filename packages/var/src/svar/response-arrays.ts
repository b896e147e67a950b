import { type FlatBand, type LabelledArray, labelledArray, numberLabels } from "@shockwise/core";
import type { DrawSummary } from "../bootstrap/draw-table";
import type { IntervalRule } from "../bootstrap/intervals";
import type { ResponseSummary } from "../bootstrap/response-draws";
import { cumulate } from "../dynamics/responses";
import { varianceShares } from "../dynamics/variance-shares";
import type { StructuralResponses } from "./structural-responses";

export interface ResponseLabels {
  variables: readonly string[];
  shockNames: readonly string[];
  horizon: number;
}

/** The numbers behind one array: an estimate and its bands. */
export interface Banded {
  values: Float64Array;
  bands?: readonly FlatBand[];
}

export interface BandedResponses {
  irf: Banded;
  cumulativeIrf: Banded;
  fevd: Banded;
  impactSd?: Float64Array;
  /** How to read the bands, where they are not confidence intervals. */
  bandNote?: string;
}

/** A point estimate's responses, cumulative responses and variance shares, with bands if there are draws. */
export function bandEstimate(
  { responses, totals }: StructuralResponses,
  { variables, shockNames, horizon }: ResponseLabels,
  summary: ResponseSummary | undefined,
  interval: IntervalRule,
): BandedResponses {
  const band = (values: Float64Array, draws?: DrawSummary, least = -Infinity, most = Infinity): Banded => ({
    values,
    bands: draws && interval(values, draws, [least, most]),
  });
  return {
    irf: band(responses, summary?.irf),
    cumulativeIrf: band(cumulate(responses, variables.length * shockNames.length), summary?.cumulativeIrf),
    fevd: band(varianceShares(responses, variables.length, shockNames.length, horizon, totals), summary?.fevd, 0, 1),
    impactSd: summary?.impactSd,
  };
}

export const bandMedians = ({ median, bands }: DrawSummary): Banded => ({ values: median, bands });

/** Medians of variance shares need not sum to one, so they are rescaled. */
export function bandShares({ median, bands }: DrawSummary, shocks: number): Banded {
  const values = median.slice();
  for (let first = 0; first < values.length; first += shocks) {
    const total = values.subarray(first, first + shocks).reduce((a, b) => a + b);
    for (let cell = first; cell < first + shocks; cell++) values[cell] /= total;
  }
  return { values, bands };
}

/** A posterior's responses, cumulative responses and variance shares, as medians with bands. */
export function bandPosterior(
  { irf, cumulativeIrf, fevd, impactSd }: ResponseSummary,
  shocks: number,
): BandedResponses {
  return { irf: bandMedians(irf), cumulativeIrf: bandMedians(cumulativeIrf), fevd: bandShares(fevd, shocks), impactSd };
}

/** The arrays `impact`, `irf`, `cumulativeIrf` and `fevd` of a result. */
export function responseArrays(
  { irf, cumulativeIrf, fevd, impactSd, bandNote }: BandedResponses,
  { variables, shockNames: shock, horizon }: ResponseLabels,
): Record<string, LabelledArray> {
  const size = variables.length * shock.length;
  const onImpact = (values: ArrayLike<number>): Float64Array =>
    Float64Array.from({ length: size }, (_, i) => values[i]);
  const byHorizon = { horizon: numberLabels(0, horizon), response: variables, shock };
  const figure = { kind: "line", x: "horizon", reference: 0 };
  const arrays: Record<string, LabelledArray> = {
    impact: labelledArray({ variable: variables, shock }, onImpact(irf.values), {
      title: "Impact matrix",
      description: "The effect of a shock of one standard deviation in the period that it strikes.",
      prominence: "headline",
      stdErrors: impactSd,
      bands: irf.bands?.map(({ level, lower, upper }) => ({ level, lower: onImpact(lower), upper: onImpact(upper) })),
    }),
    irf: labelledArray(byHorizon, irf.values, {
      title: "Impulse responses",
      description:
        `Responses to a shock of one standard deviation, in each variable's own units. ${bandNote ?? ""}`.trim(),
      prominence: "headline",
      figure,
      bands: irf.bands,
    }),
    cumulativeIrf: labelledArray(byHorizon, cumulativeIrf.values, {
      title: "Cumulative responses",
      description: "Responses summed up to each horizon: the effect on the level of a variable that is a growth rate.",
      prominence: "detail",
      figure,
      bands: cumulativeIrf.bands,
    }),
  };
  if (horizon === 0) return arrays;
  arrays.fevd = labelledArray({ step: numberLabels(1, horizon), variable: variables, shock }, fevd.values, {
    title: "Variance shares",
    description: "Each shock's share of the forecast-error variance. Step 1 is the impact period.",
    figure: { kind: "stack", x: "step", series: "shock", unit: "share" },
    bands: fevd.bands,
  });
  return arrays;
}
