import { type Findings, labelledArray } from "@shockwise/core";
import { type Draws, spreadDraws } from "@shockwise/mcmc";
import { fittedPart, summariseDraws } from "@shockwise/structural";
import { readDraw } from "../model/draw";
import { highWeight } from "../model/model";
import type { Settings } from "../options";
import type { Specification } from "../specify/specification";

const mostDraws = 1000;

/** The shares of dates in the low and the high regime. The rest are in between. */
export function regimeShares(weights: Float64Array, threshold: number): [low: number, high: number] {
  const share = (holds: (weight: number) => boolean): number => weights.filter(holds).length / weights.length;
  return [share((weight) => weight < threshold), share((weight) => weight > 1 - threshold)];
}

/** Figure 2: the transition function by date. */
export function regimeFindings({ model, sample }: Specification, posterior: Draws, settings: Settings): Findings {
  const draws = spreadDraws(posterior, mostDraws).map((draw) => readDraw(model, draw));
  const weights = new Float64Array(draws.length);
  const { median, bands } = summariseDraws(model.z.length, settings.bands, (t) => {
    for (let i = 0; i < draws.length; i++) weights[i] = highWeight(model.z[t], draws[i]);
    return weights;
  });
  const [lowShare, highShare] = regimeShares(median, settings.regimeThreshold);
  return {
    statistics: { lowShare, highShare },
    notes: [
      `The low and high shares count the dates at which the other regime's weight is below ${settings.regimeThreshold}. The rest lie in between.`,
    ],
    arrays: {
      transitionFunction: labelledArray(
        { date: fittedPart({ ...sample, regressors: sample.lagged }).timeline.labels },
        median,
        {
          title: "Transition function",
          description: `The weight on the high regime, which rises with the lag of ${sample.transition.description}.`,
          bands,
          figure: { kind: "line", x: "date", unit: "weight on the high regime" },
        },
      ),
    },
  };
}
