import { fromRows, gram, type Matrix, zeros } from "@shockwise/linalg";

/** All that the likelihood needs from the rows that share a season and a regime. */
export interface Cell {
  readonly count: number;
  readonly mean: Float64Array;
  /** Cross products about `mean`, which keep their digits whatever the level of the data. */
  readonly scatter: Matrix;
}

/** `rows` holds z for each date, and `path` its cell. */
export function summariseCells({ cols, data }: Matrix, path: Int32Array, count: number): Cell[] {
  const members = Array.from({ length: count }, (): Float64Array[] => []);
  for (const [t, cell] of path.entries()) members[cell].push(data.subarray(t * cols, (t + 1) * cols));
  return members.map((rows) => {
    const mean = new Float64Array(cols);
    if (rows.length === 0) return { count: 0, mean, scatter: zeros(cols, cols) };
    for (const row of rows) for (let j = 0; j < cols; j++) mean[j] += row[j] / rows.length;
    const centred = fromRows(rows.map((row) => row.map((value, j) => value - mean[j])));
    return { count: rows.length, mean, scatter: gram(centred) };
  });
}
