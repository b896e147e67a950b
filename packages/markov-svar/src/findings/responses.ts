import { type Findings, type FlatBand, type LabelledArray, labelledArray, numberLabels } from "@shockwise/core";
import type { Draws } from "@shockwise/mcmc";
import { spreadDraws } from "@shockwise/mcmc/internal";
import {
  type Banded,
  type BandedResponses,
  bandMedians,
  bandPosterior,
  bandShares,
  ResponseDraws,
  responseArrays,
} from "@shockwise/var/internal";
import { impulseResponses } from "@shockwise/var/toolkit";
import { matchVariables } from "../model/matching";
import { type Parameters, range } from "../model/model";
import type { Settings } from "../options";
import { readDraw } from "../sampler/chain";
import type { Specification } from "../specify/specification";
import { structureOf } from "./ordered-draws";

/** Bands come from evenly spaced draws, fewer for a large model, so that their memory is bounded. */
const mostDraws = 2000;
const fewestDraws = 200;
const numbersHeld = 4e6;

type RegimeResponses = Pick<BandedResponses, "irf" | "fevd">;

function stack(parts: readonly Banded[]): { values: number[]; bands?: FlatBand[] } {
  const join = (pick: (part: Banded) => ArrayLike<number> | undefined): number[] =>
    parts.flatMap((part) => Array.from(pick(part) ?? []));
  return {
    values: join(({ values }) => values),
    bands: parts[0].bands?.map(({ level }, b) => ({
      level,
      lower: join(({ bands }) => bands?.[b].lower),
      upper: join(({ bands }) => bands?.[b].upper),
    })),
  };
}

function arraysByRegime(
  summaries: readonly RegimeResponses[],
  variable: readonly string[],
  shock: readonly string[],
  horizon: number,
): Record<string, LabelledArray> {
  const regime = numberLabels(1, summaries.length);
  const responses = stack(summaries.map(({ irf }) => irf));
  const irfByRegime = labelledArray(
    { regime, horizon: numberLabels(0, horizon), response: variable, shock },
    responses.values,
    {
      title: "Responses by regime",
      description: "Responses to a shock of one standard deviation in each regime.",
      prominence: "detail",
      figure: { kind: "line", x: "horizon", series: "regime", reference: 0 },
      bands: responses.bands,
    },
  );
  if (horizon === 0) return { irfByRegime };
  const shares = stack(summaries.map(({ fevd }) => fevd));
  const fevdByRegime = labelledArray({ regime, step: numberLabels(1, horizon), variable, shock }, shares.values, {
    title: "Variance shares by regime",
    description: "Each shock's share of the forecast-error variance, were the regime to last.",
    figure: { kind: "stack", x: "step", series: "shock", unit: "share" },
    bands: shares.bands,
  });
  return { irfByRegime, fevdByRegime };
}

/** From ordered draws. */
export function responseFindings(specification: Specification, draws: Draws, { horizon, bands }: Settings): Findings {
  const { model, sample, units, shocks } = specification;
  const { size, regimes, regressors, data } = model;
  const count = Math.max(fewestDraws, Math.min(mostDraws, Math.floor(numbersHeld / ((horizon + 1) * size * size))));
  const chosen = spreadDraws(draws, count).map((values) => readDraw(model, values));
  const table = new ResponseDraws({ variables: size, shocks: size, horizon }, chosen.length, "draws");
  const responses = new Float64Array((horizon + 1) * size * size);
  for (const draw of chosen) {
    const structure = structureOf(specification, draw);
    table.add({ responses: impulseResponses(structure, structure.impact, horizon, responses) });
  }

  // The table goes from each size of shock to the next, so that the responses are computed and held once.
  const rescale = (factor: (draw: Parameters, shock: number) => number): void =>
    table.rescale(range(size).map((n) => Float64Array.from(chosen, (draw) => factor(draw, n))));
  const deviation = ({ variances }: Parameters, m: number, n: number): number =>
    Math.sqrt(variances.data[m * size + n]);
  const first = bandPosterior(table.summarise(bands), size);
  const byRegime: RegimeResponses[] = [first];
  for (let m = 1; m < regimes; m++) {
    rescale((draw, n) => deviation(draw, m, n) / deviation(draw, m - 1, n));
    byRegime.push({
      irf: bandMedians(table.summariseResponses(bands)),
      fevd: bandShares(table.summariseShares(bands), size),
    });
  }
  const own = matchVariables(model.free).own.map((variable) => regressors + variable);
  rescale((draw, n) => draw.rows.data[n * data.cols + own[n]] / units[own[n]] / deviation(draw, regimes - 1, n));
  const unit = bandMedians(table.summariseResponses(bands));
  return {
    arrays: {
      ...responseArrays(first, { variables: sample.variables, shockNames: shocks, horizon }),
      unitDiagonalIrf: labelledArray(
        { horizon: numberLabels(0, horizon), response: sample.variables, shock: shocks },
        unit.values,
        {
          title: "Responses with a unit diagonal",
          description:
            "Each equation is scaled so that its own variable has coefficient one in A0. These are the same in every regime.",
          prominence: "detail",
          figure: { kind: "line", x: "horizon", reference: 0 },
          bands: unit.bands,
        },
      ),
      ...(regimes > 1 && arraysByRegime(byRegime, sample.variables, shocks, horizon)),
    },
    notes: [
      `Responses are posterior medians over ${chosen.length} evenly spaced draws, for regime 1 unless they say otherwise. Variance shares are medians rescaled to sum to one.`,
    ],
  };
}
