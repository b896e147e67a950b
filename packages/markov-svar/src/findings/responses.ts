import { type Findings, type FlatBand, type LabelledArray, labelledArray, numberLabels } from "@shockwise/core";
import type { Draws } from "@shockwise/mcmc";
import { spreadDraws } from "@shockwise/mcmc/internal";
import {
  type Banded,
  type BandedResponses,
  bandPosterior,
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
  summaries: readonly BandedResponses[],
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
  const inFirstRegime = chosen.map((draw) => {
    const structure = structureOf(specification, draw);
    return impulseResponses(structure, structure.impact, horizon);
  });

  function summarise(sizeOfShock: (draw: Parameters, shock: number) => number): BandedResponses {
    const table = new ResponseDraws({ variables: size, shocks: size, horizon }, chosen.length, "draws");
    const responses = new Float64Array((horizon + 1) * size * size);
    inFirstRegime.forEach((base, i) => {
      for (let shock = 0; shock < size; shock++) {
        const factor = sizeOfShock(chosen[i], shock);
        for (let cell = shock; cell < base.length; cell += size) responses[cell] = base[cell] * factor;
      }
      table.add({ responses });
    });
    return bandPosterior(table.summarise(bands), size);
  }

  const byRegime = range(regimes).map((m) => summarise(({ variances }, n) => Math.sqrt(variances.data[m * size + n])));
  const { own } = matchVariables(model.free);
  const unit = summarise(
    ({ rows }, n) => rows.data[n * data.cols + regressors + own[n]] / units[regressors + own[n]],
  ).irf;
  return {
    arrays: {
      ...responseArrays(byRegime[0], { variables: sample.variables, shockNames: shocks, horizon }),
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
