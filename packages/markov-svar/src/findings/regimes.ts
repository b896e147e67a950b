import { type Findings, type LabelledArray, labelledArray, numberLabels, type Warning } from "@shockwise/core";
import { type Draws, pool, spreadDraws, traceOf } from "@shockwise/mcmc";
import { fittedPart, summariseDraws } from "@shockwise/structural";
import { type Model, range } from "../model/model";
import { regimeProbabilities } from "../regimes/probabilities";
import { readDraw } from "../sampler/chain";
import type { Specification } from "../specify/specification";

const smoothedDraws = 1000;

function emptyRegimeWarnings({ regimes, size, process, skipped }: Model, probabilities: Float64Array): Warning[] {
  const fewest = Math.max(10, 2 * size);
  const dates = range(regimes).map((m) =>
    probabilities.reduce(
      (sum, p, cell) => (cell % regimes === m && !skipped?.includes(Math.floor(cell / regimes)) ? sum + p : sum),
      0,
    ),
  );
  const empty = range(regimes).filter((m) => regimes > 1 && dates[m] < fewest);
  if (empty.length === 0) return [];
  const counts = empty.map((m) => `regime ${m + 1} holds ${Number(dates[m].toFixed(1))}`).join(", ");
  const base = empty.includes(0) ? " The main responses are sized for regime 1, so read those of another regime." : "";
  return [
    {
      code: "empty-regime",
      message: `A regime with fewer than ${fewest} dates is nearly empty, and ${counts}. Its variances come from the prior or from a few outliers.${base}`,
      remedy:
        process.kind === "known"
          ? "Join it to another regime."
          : "Try fewer regimes, and compare the marginal densities.",
      value: Math.min(...dates),
    },
  ];
}

function transitionArrays({ process, regimes, size, data }: Model, draws: Draws): Record<string, LabelledArray> {
  if (process.kind === "known") return {};
  const regime = numberLabels(1, regimes);
  const total = draws.length * draws.chains.length;
  const means = range(regimes ** 2).map(
    (cell) =>
      traceOf(draws, size * (data.cols + regimes) + cell).reduce(
        (sum, chain) => sum + chain.reduce((a, b) => a + b),
        0,
      ) / total,
  );
  const transition = labelledArray({ from: regime, to: regime }, means, {
    title: "Transition matrix",
    description: "Posterior means, so that each row sums to one.",
    prominence: "detail",
  });
  return { transition };
}

/** From ordered draws. */
export function regimeFindings(
  { model, sample, volatility, shocks }: Specification,
  draws: Draws,
  level: number,
): Findings {
  const { regimes, size, data } = model;
  const regime = numberLabels(1, regimes);
  const probabilities = regimeProbabilities(
    model,
    spreadDraws(draws, smoothedDraws).map((draw) => readDraw(model, draw)),
  );
  const variances = summariseDraws(regimes * size, [level], (cell) => pool(traceOf(draws, size * data.cols + cell)));
  return {
    arrays: {
      regimeProbability: labelledArray(
        { date: (model.skipped ? sample : fittedPart(sample)).timeline.labels, regime },
        probabilities,
        {
          title: "Regime probabilities",
          description: "The probability of each regime at each date, given all the data.",
          prominence: regimes > 1 ? "headline" : "detail",
          figure: { kind: "stack", x: "date", series: "regime", unit: "probability" },
        },
      ),
      relativeVariance: labelledArray({ regime, shock: shocks }, variances.median, {
        title: "Relative variances",
        description: "Each shock's variance as a multiple of its variance in regime 1.",
        bands: variances.bands,
      }),
      ...transitionArrays(model, draws),
    },
    warnings: emptyRegimeWarnings(model, probabilities),
    notes:
      regimes > 1 && volatility.meanings
        ? [`${volatility.meanings.map((meaning, m) => `Regime ${m + 1} is ${meaning}`).join(". ")}.`]
        : [],
  };
}
