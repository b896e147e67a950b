import {
  type Findings,
  type Frame,
  type Label,
  mergeFindings,
  quote,
  requireDistinctColumns,
  rowLabel,
} from "@shockwise/core";
import {
  createCoding,
  dropRows,
  type Equation,
  type ErrorModel,
  markExcluded,
  namesOf,
  resolveName,
  type Selection,
  selectRows,
  type Variable,
  weightsOf,
} from "@shockwise/regression";
import { errorModel } from "./error-model";
import { absorbEffects, withoutSingletons } from "./fixed-effects";
import { clusterColumns, type IvSettings } from "./options";
import { requireEnoughRows } from "./requirements";
import { createWeighting, mapEquation, type Weighting } from "./weighting";

export interface IvSample {
  /** Less its fixed effects, and times the square roots of the weights. */
  equation: Equation;
  /** The outcome, and the columns that move the variance for Lewbel's method, as they are in the data. */
  observed: Float64Array;
  varianceRegressors: Variable[];
  /** The outcome and the exogenous columns that hold only 0 and 1 in the data. */
  dummies: ReadonlySet<string>;
  weighting: Weighting;
  /** Does to a column what was done to those of the equation. */
  transform(values: Float64Array): Float64Array;
  errors: ErrorModel;
  /** Whether each row has a date of its own, in order. */
  isDated: boolean;
  /** That date, or else the row's number in the data. */
  labelOf(row: number): Label;
  findings: Findings;
}

function isDummy({ values }: Variable): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== 0 && values[i] !== 1) return false;
  return true;
}

function selectComplete(frame: Frame, settings: IvSettings, drivers: readonly string[]): Selection {
  const { y, endogenous, exogenous, instruments, absorb, categories, weights, from, to } = settings;
  const columns = (names: readonly string[]): string[] => names.filter((name) => name !== "date" || !frame.dates);
  const shared = { y: [y], endogenous };
  requireDistinctColumns(frame, { ...shared, exogenous: columns(exogenous), instruments: columns(instruments) });
  requireDistinctColumns(frame, { ...shared, varianceRegressors: columns(drivers) });
  requireDistinctColumns(frame, { ...shared, absorb: columns(absorb) });
  requireDistinctColumns(frame, { cluster: columns(clusterColumns(settings)) });
  const variables = [y, ...endogenous, ...exogenous, ...instruments, ...drivers];
  const groupings = [...absorb, ...clusterColumns(settings)];
  return selectRows(frame, {
    variables,
    groupings,
    categories,
    weights,
    from,
    to,
    isSeries: settings.covariance === "hac",
  });
}

function withoutExcluded(frame: Frame, selection: Selection, { exclude }: IvSettings): Selection {
  const { isExcluded, warnings } = markExcluded(frame, selection.rows, exclude);
  return dropRows({ ...selection, warnings: [...selection.warnings, ...warnings] }, isExcluded);
}

export function selectIvSample(frame: Frame, settings: IvSettings): IvSample {
  const resolve = (name: string): string => resolveName(frame, name);
  const drivers = settings.method === "lewbel" ? (settings.varianceRegressors ?? settings.exogenous) : [];
  const complete = selectComplete(frame, settings, drivers);
  const absorb = settings.absorb.map(resolve);
  const selection = withoutSingletons(withoutExcluded(frame, complete, settings), absorb);
  const { rows } = selection;
  requireEnoughRows(rows.length, 1);
  const errors = errorModel(frame, settings, selection, complete.rows);
  const weights = settings.weights === undefined ? undefined : weightsOf(frame, selection, resolve(settings.weights));

  const coding = createCoding(selection, settings.baseLevels);
  const expand = (names: readonly string[], standIn?: string): Variable[] =>
    names.map(resolve).flatMap((name) => coding.variables(name, name === standIn));
  const hasConstant = settings.intercept && absorb.length === 0;
  const constant = hasConstant ? [{ name: "const", values: new Float64Array(rows.length).fill(1) }] : [];
  const firstCategory = settings.exogenous.map(resolve).find((name) => selection.categories.has(name));
  const raw = {
    outcome: coding.outcome(resolve(settings.y)),
    endogenous: expand(settings.endogenous),
    exogenous: [
      ...constant,
      ...expand(settings.exogenous, hasConstant || absorb.length > 0 ? undefined : firstCategory),
    ],
    instruments: expand(settings.instruments),
  };
  const effects = absorbEffects(raw, { selection, absorb, weights, errors });
  const weighting = createWeighting(weights);
  const periods = frame.dates?.periods;
  const isDated = !!periods && rows.every((row, i) => i === 0 || periods[row] > periods[rows[i - 1]]);
  const labelled = isDated ? frame : { ...frame, dates: undefined };
  const span = frame.dates && { from: rowLabel(frame, rows[0]), to: rowLabel(frame, rows[rows.length - 1]) };
  return {
    equation: mapEquation(effects.equation, weighting.apply),
    observed: raw.outcome.values,
    varianceRegressors: expand(drivers).filter(
      ({ name }) => settings.varianceRegressors || !effects.dropped.includes(name),
    ),
    dummies: new Set(namesOf([raw.outcome, ...raw.exogenous].filter(isDummy))),
    weighting,
    transform: (values) => weighting.apply(effects.remove(values)),
    errors,
    isDated,
    labelOf: (row) => rowLabel(labelled, rows[row]),
    findings: mergeFindings(
      { sample: { ...span, observations: rows.length }, warnings: selection.warnings, notes: coding.notes() },
      { resolvedOptions: { covariance: errors.kind } },
      weights
        ? { notes: [`Rows are weighted by ${quote(resolve(settings.weights ?? ""))}, as analytic weights.`] }
        : {},
      effects.findings,
    ),
  };
}
