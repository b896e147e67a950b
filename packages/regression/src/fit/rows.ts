import { fromColumns, type Matrix, multiply, zeros } from "@shockwise/linalg";
import type { Combination, System } from "./system";

const CHUNK_ROWS = 2048;

/** Shows `use` the values of some variables, a chunk of rows at a time. */
export function visitRows(
  { rows, columns }: System,
  variables: Combination,
  use: (chunk: Matrix, firstRow: number) => void,
): void {
  for (let first = 0; first < rows; first += CHUNK_ROWS) {
    const data = fromColumns(columns.map((values) => values.subarray(first, first + CHUNK_ROWS)));
    use(multiply(data, variables), first);
  }
}

/** The values of some variables, such as a fit's residual, with a row for each row of the data. */
export function valuesOf(system: System, variables: Combination): Matrix {
  const values = zeros(system.rows, variables.cols);
  visitRows(system, variables, ({ data }, firstRow) => values.data.set(data, firstRow * variables.cols));
  return values;
}
