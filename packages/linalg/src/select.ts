import { type Matrix, zeros } from "./matrix.js";
import { mismatch, output } from "./shape.js";

export function column(m: Matrix, j: number): Float64Array {
  return selectColumns(m, [j]).data;
}

export function toColumns(m: Matrix): Float64Array[] {
  return Array.from({ length: m.cols }, (_, j) => column(m, j));
}

export function diagonal({ rows, cols, data }: Matrix): Float64Array {
  const result = new Float64Array(Math.min(rows, cols));
  for (let i = 0; i < result.length; i++) result[i] = data[i * cols + i];
  return result;
}

/** A copy of part of a matrix. The ends are exclusive. */
export function block(m: Matrix, rowStart: number, rowEnd: number, colStart: number, colEnd: number): Matrix {
  if (!(isRange(rowStart, rowEnd, m.rows) && isRange(colStart, colEnd, m.cols))) {
    const part = `rows ${rowStart} to ${rowEnd} and columns ${colStart} to ${colEnd}`;
    throw new RangeError(`block: ${part} are not within a ${m.rows} x ${m.cols} matrix.`);
  }
  const result = zeros(rowEnd - rowStart, colEnd - colStart);
  for (let i = rowStart, to = 0; i < rowEnd; i++) {
    for (let j = colStart; j < colEnd; j++) result.data[to++] = m.data[i * m.cols + j];
  }
  return result;
}

export function selectColumns({ rows, cols, data }: Matrix, indices: ArrayLike<number>): Matrix {
  const count = indices.length;
  const result = zeros(rows, count);
  for (let k = 0; k < count; k++) {
    const j = indices[k];
    if (!isRange(j, j + 1, cols)) throw new RangeError(`A ${rows} x ${cols} matrix has no column ${j}.`);
    for (let i = 0; i < rows; i++) result.data[i * count + k] = data[i * cols + j];
  }
  return result;
}

/** A copy of some rows, in the order of `indices`. */
export function selectRows({ rows, cols, data }: Matrix, indices: ArrayLike<number>, out?: Matrix): Matrix {
  const result = output("selectRows", indices.length, cols, out);
  for (let k = 0; k < indices.length; k++) {
    const i = indices[k];
    if (!isRange(i, i + 1, rows)) throw new RangeError(`A ${rows} x ${cols} matrix has no row ${i}.`);
    for (let j = 0; j < cols; j++) result.data[k * cols + j] = data[i * cols + j];
  }
  return result;
}

export function joinColumns(...matrices: Matrix[]): Matrix {
  const width = matrices.reduce((sum, m) => sum + m.cols, 0);
  const result = zeros(matrices[0]?.rows ?? 0, width);
  let offset = 0;
  for (const m of matrices) {
    if (m.rows !== result.rows) throw mismatch("joinColumns", matrices[0], m);
    for (let i = 0; i < m.rows; i++) {
      for (let j = 0; j < m.cols; j++) result.data[i * width + offset + j] = m.data[i * m.cols + j];
    }
    offset += m.cols;
  }
  return result;
}

function isRange(start: number, end: number, length: number): boolean {
  return Number.isInteger(start) && start >= 0 && start <= end && end <= length;
}
