import { type Frame, requireRoomFor } from "@shockwise/core";
import { column, fromRows, joinColumns, type Matrix } from "@shockwise/linalg";
import type { RunInputs } from "@shockwise/mcmc";
import {
  type BreakRegimes,
  chooseShockNames,
  fittedPart,
  includedRows,
  lagSample,
  regimesFromBreaks,
  selectVarSeries,
  type VarSample,
} from "@shockwise/structural";
import { summariseCells } from "../model/cells";
import { dummyObservations } from "../model/dummies";
import { type Model, range } from "../model/model";
import { waveforms, waveformVariances } from "../model/waveforms";
import { outputOptions, type Settings, seasonalBvarSchema } from "../options";
import { type Calendar, chooseLags, hasSeasons, readCalendar } from "./calendar";
import { type LongRunPrior, longRunPrior, meanPriorOf } from "./mean-prior";
import { readStructure, recursiveStructure } from "./read-structure";
import { rootBeliefs } from "./root-beliefs";
import { residualScales } from "./scales";
import { unitImpactVariables } from "./unit-impact";

/** A model, and what is needed to speak of it in the user's terms. */
export interface Specification {
  model: Model;
  sample: VarSample;
  calendar: Calendar;
  regimes: BreakRegimes;
  /** z at each fitted date, and its cell. */
  rows: Matrix;
  path: Int32Array;
  parameterNames: string[];
  shocks: string[];
  unitImpact: number[];
  longRun: LongRunPrior;
  inputs: RunInputs;
}

/** w^v: the waveforms, then an indicator for every regime if there are several. */
function varianceModel(
  seasons: number,
  seasonal: boolean,
  regimes: number,
  { seasonalDecay, seasonalVolatility, regimeVolatility }: Settings["hyperparameters"],
): Pick<Model, "varianceTerms" | "variancePrior"> {
  const indicators = range(regimes > 1 ? regimes : 0);
  const termsOf = (cell: number): number[] => [
    ...(seasonal ? waveforms(seasons, cell % seasons) : []),
    ...indicators.map((regime) => Number(regime === Math.floor(cell / seasons))),
  ];
  const bySeason = seasonal ? waveformVariances(seasons, seasonalDecay).map((k) => k * seasonalVolatility) : [];
  return {
    varianceTerms: fromRows(range(regimes * seasons).map(termsOf)),
    variancePrior: Float64Array.from([...bySeason, ...indicators.map(() => regimeVolatility)]),
  };
}

/** A root counts as seasonal when its frequency is nearer to a seasonal one than to zero. */
function stableFrom({ stationarity }: Settings, period: number): Pick<Model, "stableFrom"> {
  if (stationarity === false) return {};
  return { stableFrom: stationarity === "seasonal" ? Math.PI / period : 0 };
}

export function specify(frame: Frame, settings: Settings): Specification {
  const { hyperparameters } = settings;
  const series = selectVarSeries(frame, settings);
  const calendar = readCalendar(series, settings);
  const { period = 1, parts, first } = calendar;
  const lags = chooseLags(series, calendar, settings.lags);
  const sample = lagSample({ ...series, fixed: [] }, lags);
  const { variables, timeline } = sample;
  const size = variables.length;
  const fitted = fittedPart(sample);
  const given = regimesFromBreaks(fitted.timeline, settings.breaks);
  const regimes = settings.heteroskedastic ? given : regimesFromBreaks(fitted.timeline);

  const seasons = parts.mean || parts.variance ? period : 1;
  const cellCount = seasons * regimes.spans.length;
  const rows = joinColumns(fitted.regressors, fitted.outcomes);
  requireRoomFor(4 * (cellCount + size) * rows.cols ** 2, "The cross products", "Use fewer lags or breaks.", "lags");
  const path = regimes.path.map(
    (regime, t) => regime * seasons + ((first + lags + (sample.fitted?.[t] ?? t)) % seasons),
  );

  const scales = residualScales(sample, hasSeasons(parts) ? period : 1);
  const published = settings.prior === "published";
  const units = Array.from(scales, (scale) => (published ? 1 / scale : scale));
  const roots = rootBeliefs(calendar, published ? units.map(() => 1) : units, settings);
  const usual = { ...sample, series: includedRows(sample) };
  const longRun = longRunPrior(usual, settings.meanPrior);
  const { structure, names } = settings.structure
    ? readStructure(settings.structure, size)
    : recursiveStructure(variables, scales);
  const model: Model = {
    size,
    lags,
    seasons,
    scales,
    structure,
    meanTerms: fromRows(range(seasons).map((season) => [1, ...(parts.mean ? waveforms(period, season) : [])])),
    meanPrior: meanPriorOf(usual, longRun, parts.mean ? period : 1, hyperparameters),
    ...varianceModel(seasons, parts.variance, regimes.spans.length, hyperparameters),
    dummies: dummyObservations({ ...hyperparameters, lags, units, roots }),
    cells: summariseCells(rows, path, cellCount),
    observations: rows.rows,
    ...stableFrom(settings, period),
  };
  const shocks = chooseShockNames(
    variables.map((name, k) => (settings.structure ? `shock${k + 1}` : name)),
    settings.shockNames,
  );
  const unitImpact = unitImpactVariables(model, variables, shocks, settings.unitImpact);
  const columns = variables.map((name, j) => [name, column(sample.series, j)] as const);
  const inputs = {
    columns,
    labels: timeline.labels,
    options: settings,
    schema: seasonalBvarSchema,
    mayChange: outputOptions,
    resolve: (options: Settings) => resolvedOptions(specify(frame, options)),
  };
  return { model, sample, calendar, regimes, rows, path, parameterNames: names, shocks, unitImpact, longRun, inputs };
}

/** The options that the data settled. */
export function resolvedOptions({ model, longRun }: Specification): Record<string, unknown> {
  return { lags: model.lags, meanPrior: longRun };
}
