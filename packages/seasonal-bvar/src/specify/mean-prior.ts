import { countOf, InputError, quote, suggest } from "@shockwise/core";
import { mean, standardDeviation } from "@shockwise/distributions";
import { column, fromColumns, gram, inverse, scale, zeros } from "@shockwise/linalg";
import type { VarSample } from "@shockwise/structural";
import { type Normal, range } from "../model/model";
import { waveformCoefficients, waveformVariances } from "../model/waveforms";
import type { Settings } from "../options";
import { precisionLost } from "../sampler/moments";
import { perVariable } from "./per-variable";

export interface LongRunPrior {
  mean: number[];
  sd: number[];
}

export function longRunPrior({ series }: VarSample, given: Settings["meanPrior"]): LongRunPrior {
  const columns = range(series.cols).map((j) => column(series, j));
  return {
    mean: perVariable(given.mean ?? columns.map((values) => mean(values)), series.cols, "meanPrior.mean"),
    sd: perVariable(given.sd ?? columns.map((values) => standardDeviation(values)), series.cols, "meanPrior.sd"),
  };
}

function expectedPatterns(variables: string[], period: number, given: Record<string, number[]> = {}): number[][] {
  const place = { option: "hyperparameters.seasonalPattern" };
  const patterns = variables.map(() => range(period).map(() => 0));
  for (const [name, pattern] of Object.entries(given)) {
    if (!variables.includes(name)) {
      throw new InputError(
        `There is a seasonal pattern for ${quote(name)}, which is not modelled.`,
        suggest(name, variables),
        place,
      );
    }
    if (pattern.length !== period) {
      throw new InputError(
        `The seasonal pattern of ${quote(name)} has ${countOf(pattern.length, "value")}, for ${period} seasons.`,
        "Give one for each season, from the first of the year.",
        place,
      );
    }
    patterns[variables.indexOf(name)] = pattern;
  }
  return patterns;
}

/** Equation 48, with the mean of equation 18. `period` is 1 when the mean has no seasons. */
export function meanPriorOf(
  { series, variables }: VarSample,
  longRun: LongRunPrior,
  period: number,
  { seasonalPattern, seasonalDecay, seasonalShare }: Settings["hyperparameters"],
): Normal {
  const size = variables.length;
  const precision = zeros(size * period, size * period);
  for (const [i, sd] of longRun.sd.entries()) precision.data[i * (precision.cols + 1)] = sd ** -2;
  if (period === 1) return { mean: Float64Array.from(longRun.mean), precision };

  const shares = perVariable(seasonalShare, size, "hyperparameters.seasonalShare");
  const shrunk = shares.map((share, j) => {
    const values = column(series, j);
    const centre = mean(values);
    return values.map((value) => (value - centre) * Math.sqrt(share));
  });
  const seasonal = inverse(scale(gram(fromColumns(shrunk)), 1 / (series.rows - 1)));
  if (!seasonal) throw precisionLost();
  for (const [wave, variance] of waveformVariances(period, seasonalDecay).entries()) {
    const corner = (wave + 1) * size * (precision.cols + 1);
    for (const [cell, value] of seasonal.data.entries()) {
      precision.data[corner + Math.floor(cell / size) * precision.cols + (cell % size)] = value / variance;
    }
  }
  const expected = fromColumns(expectedPatterns(variables, period, seasonalPattern).map(waveformCoefficients));
  return { mean: Float64Array.of(...longRun.mean, ...expected.data), precision };
}
