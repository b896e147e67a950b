import {
  countOf,
  type Findings,
  type Frame,
  fingerprint,
  InputError,
  quote,
  requireDistinctColumns,
  requireFullRank,
  requireRoomFor,
  requireVariation,
  resolveColumn,
  rowLabel,
  selectCrossSection,
} from "@shockwise/core";
import { fromColumns } from "@shockwise/linalg";
import type { Observations } from "./design";
import type { Options } from "./options";
import { requireOverlap } from "./separation";
import type { IndexFit } from "./single-index";

const ROWS_A_PARAMETER = 5;

export interface Names {
  outcome: string;
  endogenous: string;
  /** Both lists begin with `const`, and the regressors end with the endogenous one. */
  regressors: string[];
  varianceRegressors: string[];
  special?: string;
}

export interface Sample {
  names: Names;
  data: Observations;
  /** The probit that takes every column of the choice equation as exogenous. */
  ordinaryProbit: IndexFit;
  findings: Findings;
}

function resolveNames(frame: Frame, options: Options): Names {
  const { exogenous, varianceRegressors = exogenous, specialRegressor } = options;
  const roles = {
    y: [options.y],
    endogenous: [options.endogenous],
    specialRegressor: specialRegressor ? [specialRegressor] : [],
  };
  requireDistinctColumns(frame, { ...roles, exogenous });
  requireDistinctColumns(frame, { ...roles, varianceRegressors });
  if (varianceRegressors.length === 0) {
    throw new InputError(
      "No column drives the variance, so nothing identifies the effect.",
      `List in "varianceRegressors" or "exogenous" the columns on which the spread of ${quote(options.endogenous)} depends.`,
      { option: "varianceRegressors" },
    );
  }
  const resolve = (name: string): string => {
    const column = resolveColumn(frame, name);
    if (column !== "const" && column !== "rho") return column;
    throw new InputError(`Column ${quote(column)} has the name of one of the model's parameters.`, "Rename it.", {
      column,
    });
  };
  return {
    outcome: resolveColumn(frame, options.y),
    endogenous: resolve(options.endogenous),
    regressors: ["const", ...[...exogenous, options.endogenous].map(resolve)],
    varianceRegressors: ["const", ...varianceRegressors.map(resolve)],
    special: specialRegressor && resolve(specialRegressor),
  };
}

function requireContinuous(column: string, values: Float64Array): void {
  const other = values.find((value) => value !== values[0]);
  if (values.some((value) => value !== values[0] && value !== other)) return;
  const remedy = "The model needs it to be continuous: use the quantity behind it, or another model.";
  throw new InputError(`Column ${quote(column)} takes only two values.`, remedy, { column });
}

function requireEnoughRows(rows: number, { regressors, varianceRegressors }: Names): void {
  const parameters = 2 * regressors.length + varianceRegressors.length;
  requireRoomFor(3 * rows * parameters, "The regressors and scores", "Use fewer rows or regressors.");
  if (rows >= ROWS_A_PARAMETER * parameters) return;
  throw new InputError(
    `The sample has ${countOf(rows, "complete row")}, but ${parameters} parameters need at least ${ROWS_A_PARAMETER * parameters}.`,
    "Use more rows or fewer regressors.",
  );
}

export function selectSample(frame: Frame, options: Options): Sample {
  const names = resolveNames(frame, options);
  const special = names.special ? [names.special] : [];
  const used = [
    ...new Set([names.outcome, ...names.regressors.slice(1), ...names.varianceRegressors.slice(1), ...special]),
  ];
  const { rows, columns, warnings } = selectCrossSection(frame, used, options);
  const [outcome] = columns;
  const odd = outcome.findIndex((value) => value !== 0 && value !== 1);
  if (odd >= 0) {
    const problem = `Column ${quote(names.outcome)} is not a 0/1 outcome: row ${rows[odd] + 1} holds ${outcome[odd]}.`;
    throw new InputError(problem, "Recode it to 0 and 1.", { option: "y", column: names.outcome });
  }
  requireEnoughRows(rows.length, names);
  for (const [j, name] of used.entries()) requireVariation(name, columns[j]);
  const valuesOf = (name: string): Float64Array => columns[used.indexOf(name)];
  for (const name of [names.endogenous, ...special]) requireContinuous(name, valuesOf(name));

  const matrixOf = (list: readonly string[]) => {
    const matrix = fromColumns([new Float64Array(rows.length).fill(1), ...list.slice(1).map(valuesOf)]);
    requireFullRank(matrix, list);
    return matrix;
  };
  const signs = outcome.map((value) => 2 * value - 1);
  const [regressors, varianceRegressors] = [names.regressors, names.varianceRegressors].map(matrixOf);
  const inChoice = [...names.regressors, ...special];
  const ordinaryProbit = requireOverlap(
    names.special ? matrixOf(inChoice) : regressors,
    signs,
    inChoice,
    names.outcome,
  );

  const [from, to] = [rows[0], rows[rows.length - 1]].map((row) => rowLabel(frame, row));
  const sample = {
    from,
    to,
    observations: rows.length,
    outcomeHash: fingerprint([outcome, valuesOf(names.endogenous)]),
  };
  return {
    names,
    ordinaryProbit,
    data: { signs, regressors, varianceRegressors, special: names.special ? valuesOf(names.special) : undefined },
    findings: { sample, warnings, resolvedOptions: { varianceRegressors: names.varianceRegressors.slice(1) } },
  };
}
