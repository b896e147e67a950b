import {
  countOf,
  type Findings,
  type Frame,
  fingerprint,
  InputError,
  type Label,
  quote,
  requireFullRank,
  requireRoomFor,
  requireVariation,
  rowLabel,
} from "@shockwise/core";
import { fromColumns, type Matrix } from "@shockwise/linalg";
import type { Variable } from "@shockwise/regression";
import {
  clustersOf,
  columnOf,
  createCoding,
  namesOf,
  resolveName,
  type Selection,
  selectRows,
  weightsOf,
} from "@shockwise/regression";
import type { Observations } from "./design";
import { type Names, resolveRoles } from "./names";
import type { Options } from "./options";
import { requireOverlap } from "./separation";
import type { IndexFit } from "./single-index";

const ROWS_A_PARAMETER = 5;

export interface Sample {
  names: Names;
  data: Observations;
  /** The unweighted probit that takes every column of the choice equation as exogenous. */
  ordinaryProbit: IndexFit;
  /** A row's number in the data. */
  labelOf(row: number): Label;
  findings: Findings;
}

function continuous(selection: Selection, column: string): Variable {
  const values = columnOf(selection, column);
  requireVariation(column, values);
  const other = values.find((value) => value !== values[0]);
  const isCategory = selection.categories.has(column);
  if (!isCategory && values.some((value) => value !== values[0] && value !== other)) return { name: column, values };
  const remedy = "The model needs it to be continuous: use the quantity behind it, or another model.";
  throw new InputError(`Column ${quote(column)} ${isCategory ? "is a category" : "takes only two values"}.`, remedy, {
    column,
  });
}

function requireBinary({ name, values }: Variable, labelOf: Sample["labelOf"]): void {
  const odd = values.findIndex((value) => value !== 0 && value !== 1);
  if (odd < 0) return;
  const problem = `Column ${quote(name)} is not a 0/1 outcome: row ${labelOf(odd)} holds ${values[odd]}.`;
  throw new InputError(problem, 'Recode it to 0 and 1, or if it has two values list it in "categories".', {
    option: "y",
    column: name,
  });
}

function requireEnoughRows(rows: number, parameters: number): void {
  requireRoomFor(3 * rows * parameters, "The regressors and scores", "Use fewer rows or regressors.");
  if (rows >= ROWS_A_PARAMETER * parameters) return;
  throw new InputError(
    `The sample has ${countOf(rows, "complete row")}, but ${parameters} parameters need at least ${ROWS_A_PARAMETER * parameters}.`,
    "Use more rows or fewer regressors.",
  );
}

function matrixOf(variables: readonly Variable[]): Matrix {
  const matrix = fromColumns(variables.map(({ values }) => values));
  requireFullRank(matrix, namesOf(variables));
  return matrix;
}

export function selectSample(frame: Frame, options: Options): Sample {
  const roles = resolveRoles(frame, options);
  const [weights, cluster] = [options.weights, options.cluster].map((name) => name && resolveName(frame, name));
  const request = { variables: Object.values(roles).flat(), groupings: cluster ? [cluster] : [], weights };
  const selection = selectRows(frame, { ...options, ...request });
  const { rows, warnings } = selection;
  const labelOf = (row: number): Label => rowLabel({ ...frame, dates: undefined }, rows[row]);
  const coding = createCoding(selection, options.baseLevels);
  const outcome = coding.outcome(roles.outcome);
  requireBinary(outcome, labelOf);
  const byColumn = roles.exogenous.map((name) => coding.variables(name));
  const [instruments, drivers] = [roles.instruments, roles.varianceRegressors].map((list) =>
    list.flatMap((name) => coding.variables(name)),
  );
  const constant = { name: "const", values: new Float64Array(rows.length).fill(1) };
  const exogenous = [constant, ...byColumn.flat()];
  requireEnoughRows(rows.length, 2 * exogenous.length + instruments.length + drivers.length + 3);
  for (const { name, values } of [outcome, ...exogenous.slice(1), ...instruments, ...drivers])
    requireVariation(name, values);
  const [endogenous, ...special] = [roles.endogenous, ...roles.special].map((name) => continuous(selection, name));

  const inChoice = [...exogenous, endogenous, ...special];
  const data = {
    signs: outcome.values.map((value) => 2 * value - 1),
    regressors: matrixOf([...exogenous, endogenous]),
    varianceRegressors: matrixOf([constant, ...drivers]),
    instruments: instruments.length > 0 ? matrixOf(instruments) : undefined,
    special: special[0]?.values,
    weights: weights ? weightsOf(frame, selection, weights) : undefined,
    clusters: cluster ? clustersOf(selection, cluster) : undefined,
  };
  const choice = data.special ? matrixOf(inChoice) : data.regressors;
  const ordinaryProbit = requireOverlap(choice, data.signs, namesOf(inChoice), outcome.name);
  const names = {
    outcome: outcome.name,
    endogenous: endogenous.name,
    regressors: namesOf([...exogenous, endogenous]),
    sources: ["const", ...byColumn.flatMap((dummies, j) => dummies.map(() => roles.exogenous[j])), endogenous.name],
    varianceRegressors: namesOf([constant, ...drivers]),
    instruments: namesOf(instruments),
    special: special[0]?.name,
  };
  const [from, to] = [rows[0], rows[rows.length - 1]].map((row) => rowLabel(frame, row));
  const sample = { from, to, observations: rows.length, outcomeHash: fingerprint([outcome.values, endogenous.values]) };
  const notes = [
    ...coding.notes(),
    ...(weights ? [`Rows are weighted by ${quote(weights)}, in the partial effects too.`] : []),
  ];
  const resolvedOptions = { varianceRegressors: roles.varianceRegressors };
  return { names, data, ordinaryProbit, labelOf, findings: { sample, warnings, notes, resolvedOptions } };
}
