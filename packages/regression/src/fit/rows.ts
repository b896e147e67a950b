import { type Matrix, zeros } from "@shockwise/linalg";
import { visitScores } from "@shockwise/linalg/internal";
import type { Combination, System } from "./system";

/** Shows `use` the values of some variables, a chunk of rows at a time. It must neither keep them nor call linalg. */
export function visitRows(
  { rows, columns }: System,
  variables: Combination,
  use: (chunk: Matrix, firstRow: number) => void,
): void {
  // They are the scores of a residual that is one in every row.
  const [instruments, residuals] = [zeros(variables.rows + 1, variables.cols), zeros(variables.rows + 1, 1)];
  instruments.data.set(variables.data);
  residuals.data[variables.rows] = 1;
  visitScores({ columns: [...columns, new Float64Array(rows).fill(1)], instruments, residuals }, use);
}

/** The values of some variables, such as a fit's residual, with a row for each row of the data. */
export function valuesOf(system: System, variables: Combination): Matrix {
  const values = zeros(system.rows, variables.cols);
  visitRows(system, variables, ({ data }, firstRow) => values.data.set(data, firstRow * variables.cols));
  return values;
}
