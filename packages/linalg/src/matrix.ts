/** A dense matrix in row-major order: entry (i, j) is `data[i * cols + j]`. */
export interface Matrix {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

export function zeros(rows: number, cols: number): Matrix {
  if (!(Number.isInteger(rows) && Number.isInteger(cols) && rows >= 0 && cols >= 0)) {
    throw new RangeError(`A matrix cannot be ${rows} x ${cols}.`);
  }
  return { rows, cols, data: new Float64Array(rows * cols) };
}

export function identity(size: number): Matrix {
  const result = zeros(size, size);
  for (let i = 0; i < size; i++) result.data[i * size + i] = 1;
  return result;
}

export function diagonalMatrix(values: ArrayLike<number>): Matrix {
  const size = values.length;
  const result = zeros(size, size);
  for (let i = 0; i < size; i++) result.data[i * size + i] = values[i];
  return result;
}

export function fromRows(rows: readonly ArrayLike<number>[]): Matrix {
  const result = zeros(rows.length, commonLength(rows, "Row"));
  for (let i = 0; i < rows.length; i++) result.data.set(rows[i], i * result.cols);
  return result;
}

/** So many rows stay in the cache while each column is written into them. */
const CACHED_ROWS = 256;

export function fromColumns(columns: readonly ArrayLike<number>[]): Matrix {
  const result = zeros(commonLength(columns, "Column"), columns.length);
  const { rows, cols, data } = result;
  for (let first = 0; first < rows; first += CACHED_ROWS) {
    const end = Math.min(rows, first + CACHED_ROWS);
    for (let j = 0; j < cols; j++) {
      const values = columns[j];
      for (let i = first; i < end; i++) data[i * cols + j] = values[i];
    }
  }
  return result;
}

export function toRows({ rows, cols, data }: Matrix): number[][] {
  return Array.from({ length: rows }, (_, i) => Array.from(data.subarray(i * cols, (i + 1) * cols)));
}

export function copy({ rows, cols, data }: Matrix): Matrix {
  return { rows, cols, data: data.slice(0, rows * cols) };
}

function commonLength(vectors: readonly ArrayLike<number>[], kind: string): number {
  const length = vectors[0]?.length ?? 0;
  const odd = vectors.findIndex((vector) => vector.length !== length);
  if (odd >= 0) throw new RangeError(`${kind} ${odd} has ${vectors[odd].length} entries, but the first has ${length}.`);
  return length;
}
