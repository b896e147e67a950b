import { type Findings, type LabelledArray, numberLabels } from "@shockwise/core";
import { block, multiply } from "@shockwise/linalg";
import { logWeight, type Parameters, range } from "../model/model";
import type { Specification } from "../specify/specification";
import { posteriorArray } from "./posterior-array";

type Arrays = Record<string, LabelledArray>;

function seasonalMeanArrays({ model, sample }: Specification, draws: Parameters[], levels: number[]): Arrays {
  const { seasons, size, meanTerms } = model;
  const waves = block(meanTerms, 0, seasons, 1, seasons);
  const seasonalMean = posteriorArray(
    draws,
    levels,
    { season: numberLabels(1, seasons), variable: sample.variables },
    ({ g }) => multiply(waves, { rows: seasons - 1, cols: size, data: g.subarray(size) }).data,
    {
      title: "Seasonal mean",
      description: "How far each season lies from the variable's long-run mean. Season 1 is January or Q1.",
      figure: { kind: "line", x: "season", reference: 0 },
    },
  );
  return { seasonalMean };
}

interface VarianceView {
  dimension: "season" | "regime";
  count: number;
  /** The log variance of a shock in one season or regime, averaged over the other. */
  logVariance(draw: Parameters, shock: number, index: number): number;
  /** The log variance that `relativeName` is measured from, and its meaning. */
  base(draw: Parameters, shock: number): number;
  baseMeaning: string;
  relativeName: string;
  ratioName: string;
}

function varianceArrays(view: VarianceView, shocks: string[], draws: Parameters[], levels: number[]): Arrays {
  const { dimension, count, logVariance } = view;
  const compare = (first: number, base: (draw: Parameters, shock: number, index: number) => number) =>
    [
      draws,
      levels,
      { [dimension]: numberLabels(1, count), shock: shocks.slice(first) },
      (draw: Parameters) =>
        range(count).flatMap((index) =>
          range(shocks.length)
            .slice(first)
            .map((k) => Math.exp(logVariance(draw, k, index) - base(draw, k, index))),
        ),
    ] as const;
  const arrays = {
    [view.relativeName]: posteriorArray(...compare(0, view.base), {
      title: `Shock variances by ${dimension}`,
      description: `Each shock's variance over ${view.baseMeaning}.`,
      figure: { kind: "line", x: dimension, series: "shock", reference: 1 },
    }),
  };
  if (shocks.length === 1) return arrays;
  arrays[view.ratioName] = posteriorArray(...compare(1, (draw, _, index) => logVariance(draw, 0, index)), {
    title: `Variance ratios by ${dimension}`,
    description: `Each shock's variance over that of the first, ${shocks[0]}. Only a ratio that moves identifies anything.`,
    figure: { kind: "line", x: dimension },
  });
  return arrays;
}

/** The seasonal mean, and Figure 4. */
export function seasonFindings(specification: Specification, draws: Parameters[], levels: number[]): Findings {
  const { model, calendar, regimes, shocks } = specification;
  const { seasons, cells, observations } = model;
  const count = regimes.spans.length;
  const inCell = ({ rho, lambda }: Parameters, k: number, cell: number): number =>
    -Math.log(lambda[k]) - logWeight(model, rho[k], cell);
  const inRegime = (draw: Parameters, k: number, regime: number): number =>
    count > 1
      ? -Math.log(draw.lambda[k]) - draw.rho[k][draw.rho[k].length - count + regime]
      : -Math.log(draw.lambda[k]);
  const shares = range(count).map(
    (regime) =>
      cells.slice(regime * seasons, (regime + 1) * seasons).reduce((sum, cell) => sum + cell.count, 0) / observations,
  );
  const overall = (draw: Parameters, k: number): number =>
    shares.reduce((sum, share, regime) => sum + share * inRegime(draw, k, regime), 0);

  const bySeason: VarianceView = {
    dimension: "season",
    count: seasons,
    logVariance: (draw, k, season) => inCell(draw, k, season) - inRegime(draw, k, 0) + overall(draw, k),
    base: overall,
    baseMeaning: "its geometric mean through the year",
    relativeName: "relativeVarianceBySeason",
    ratioName: "varianceRatioBySeason",
  };
  const byRegime: VarianceView = {
    dimension: "regime",
    count,
    logVariance: inRegime,
    base: (draw, k) => inRegime(draw, k, 0),
    baseMeaning: "its value in regime 1",
    relativeName: "relativeVariance",
    ratioName: "varianceRatioByRegime",
  };
  return {
    arrays: {
      ...(calendar.parts.mean && seasonalMeanArrays(specification, draws, levels)),
      ...(calendar.parts.variance && varianceArrays(bySeason, shocks, draws, levels)),
      ...(count > 1 && varianceArrays(byRegime, shocks, draws, levels)),
    },
    notes: count > 1 ? [`The regimes are ${regimes.spans.map((span, m) => `${m + 1}: ${span}`).join("; ")}.`] : [],
  };
}
