import {
  excludedRows,
  type Findings,
  type Frame,
  InputError,
  type Label,
  mergeFindings,
  quote,
  requireDistinctColumns,
  requireRoomFor,
  resolveColumn,
} from "@shockwise/core";
import type { Variable } from "@shockwise/regression";
import { deterministicTerms } from "@shockwise/structural";
import type { Settings } from "../options";
import type { Path } from "../projection/leads";
import { differenced, holesIn, holeWarnings, lagsOf, readColumn, requireNoHoles, selectDates } from "./columns";
import { settleLags } from "./lags";
import { readStates, type States, stateColumn } from "./states";

/** The columns of `lp`, all on the same dates and with NaN where they have no value. */
export interface Model {
  labels: readonly Label[];
  excluded: Int32Array;
  responses: Path[];
  /** It is read at t alone unless it is summed. */
  impulse: Path;
  instruments: Variable[];
  /** Deterministic terms, same-date controls and lags. */
  controls: Variable[];
  lags: number;
  states?: States;
}

function trendTerms({ deterministic, trendDegree }: Settings, length: number): Variable[] {
  if (trendDegree > 1 && !deterministic.includes("trend")) {
    const remedy = `Set "deterministic" to "const+trend".`;
    throw new InputError(`"trendDegree" is ${trendDegree}, but there is no trend.`, remedy, { option: "trendDegree" });
  }
  const powers = Array.from({ length: trendDegree - 1 }, (_, k) => ({
    name: `trend^${k + 2}`,
    values: new Float64Array(length).map((_, t) => (t + 1) ** (k + 2)),
  }));
  return [...deterministicTerms({ deterministic }, length), ...powers];
}

function resolveRoles(frame: Frame, settings: Settings) {
  const resolve = (names: readonly string[] = []): string[] => names.map((name) => resolveColumn(frame, name));
  const { responses, impulse, instruments, exogenous, cumulate, longDifferences } = settings;
  const roles = {
    responses: resolve(responses),
    impulse: resolveColumn(frame, impulse),
    instruments: resolve(instruments),
    exogenous: resolve(exogenous),
    controls: resolve(settings.controls ?? [...new Set(resolve([...responses, impulse, ...instruments]))]),
    cumulate: resolve(cumulate),
    longDifferences: resolve(longDifferences),
  };
  requireDistinctColumns(frame, { responses });
  requireDistinctColumns(frame, { controls: roles.controls });
  requireDistinctColumns(frame, { impulse: [impulse], instruments, exogenous });
  const requireAmong = (option: "cumulate" | "longDifferences", names: string[], what: string): void => {
    const column = roles[option].find((name) => !names.includes(name));
    if (column === undefined) return;
    const problem = `Option "${option}" names ${quote(column)}, which is not ${what}.`;
    throw new InputError(problem, `Add it to "responses", or leave it out.`, { option, column });
  };
  const projected = [...roles.responses, roles.impulse];
  requireAmong("cumulate", projected, "a response or the impulse");
  requireAmong(
    "longDifferences",
    [...projected, ...roles.controls, ...roles.exogenous],
    "a response, the impulse or a control",
  );
  return roles;
}

/** Takes the columns of a projection from a frame. */
export function readModel(frame: Frame, settings: Settings): { model: Model; findings: Findings } {
  const roles = resolveRoles(frame, settings);
  const state = stateColumn(settings);
  const shocks = [roles.impulse, ...roles.instruments];
  const names = [...new Set([...roles.responses, ...shocks, ...roles.controls, ...roles.exogenous])];
  const stateName = state === undefined ? [] : [resolveColumn(frame, state)];
  const timeline = selectDates(frame, [...names, ...stateName], settings);
  const { labels, rows } = timeline;

  const isDifferenced = (name: string): boolean => roles.longDifferences.includes(name);
  const raw = names.map((name) => readColumn(frame, name, rows));
  for (const own of raw)
    if (roles.responses.includes(own.name) || !shocks.includes(own.name)) requireNoHoles(own, labels);
  const column = (name: string): Variable => {
    const { values } = raw[names.indexOf(name)];
    return { name, values: isDifferenced(name) ? differenced(values) : values };
  };
  const isCumulated = (name: string): boolean => roles.cumulate.includes(name);
  const path = (name: string): Path => ({
    ...column(name),
    sums: Number(isDifferenced(name)) + Number(isCumulated(name)),
  });

  const controlled = roles.controls.map(column);
  const whole = controlled.filter(
    ({ name, values }) => !roles.instruments.includes(name) && holesIn(values).length === 0,
  );
  const { lags, findings } = settleLags(frame, timeline, whole, settings);
  requireRoomFor(4 * rows.length * lags * controlled.length, "The regression", "Use fewer lags or controls.", "lags");
  const controls = [
    ...trendTerms(settings, rows.length),
    ...roles.exogenous.map(column),
    ...lagsOf(controlled, controlled.length > 0 ? lags : 0),
  ];

  const { excluded, warnings } = excludedRows(timeline, settings.exclude);
  const impulse = isCumulated(roles.impulse) ? path(roles.impulse) : { ...column(roles.impulse), sums: 0 };
  const instruments = roles.instruments.map(column);
  const needed = [impulse, ...instruments, ...controls];
  const isUsable = (t: number): boolean =>
    !excluded.includes(t) && needed.every(({ values }) => !Number.isNaN(values[t]));
  const driver = stateName.map((name) => readColumn(frame, name, rows)).at(0);
  const states = driver && readStates(driver, settings, labels, isUsable);
  const holes = [...raw, ...(driver ? [driver] : [])].flatMap((own) => holeWarnings(own, labels));
  return {
    model: { labels, excluded, responses: roles.responses.map(path), impulse, instruments, controls, lags, states },
    findings: mergeFindings(findings, {
      warnings: [...warnings, ...holes],
      resolvedOptions: { controls: roles.controls },
    }),
  };
}
