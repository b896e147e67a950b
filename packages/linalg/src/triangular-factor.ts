import { type Matrix, zeros } from "./matrix.js";
import { roundUp, type Workspace, workspace } from "./workspace.js";

// The same for every width, so that adding columns changes no bit of the factor of those before them.
const CHUNK_ROWS = 192;
const LARGEST_SCALE = 2 ** 1022;

/** The cols x cols upper triangular r of x = q r, with a non-negative diagonal, so that r'r = x'x. */
export function triangularFactor(x: Matrix): Matrix {
  return joinedFactor([x]);
}

/** The factor of matrices of equal height set side by side. */
export function joinedFactor(parts: readonly Matrix[]): Matrix {
  const cols = parts.reduce((sum, part) => sum + part.cols, 0);
  return factorByChunks(parts[0].rows, cols, (space, chunk, row, count, height) => {
    const staging = chunk + CHUNK_ROWS * (cols + 1);
    let next = chunk;
    for (const part of parts) {
      space.write(staging, part.data, row * part.cols, count * part.cols);
      space.kernels.loadColumns(space.address(staging), count, part.cols, space.address(next), height);
      next += part.cols * height;
    }
  });
}

/** The factor of a matrix that is held as its columns, which spares a tall one from being copied. */
export function factorOfColumns(columns: readonly Float64Array[]): Matrix {
  return factorByChunks(columns[0].length, columns.length, (space, chunk, row, count, height) => {
    if (count < height) space.heap.fill(0, chunk, chunk + columns.length * height);
    for (let j = 0; j < columns.length; j++) space.write(chunk + j * height, columns[j], row, count);
  });
}

/** Writes `count` rows from `row` on at `chunk`, as columns padded with zeros to `height`. */
type ChunkLoader = (space: Workspace, chunk: number, row: number, count: number, height: number) => void;

/** Householder reflections over chunks of rows. */
function factorByChunks(rows: number, cols: number, load: ChunkLoader): Matrix {
  const scales = cols * (cols + 1);
  const chunk = roundUp(scales + cols, 8);
  // The chunk has a spare column, and after it the loader has room for as many rows again.
  const space = workspace(chunk + CHUNK_ROWS * (2 * cols + 1));
  const { kernels, heap } = space;
  heap.fill(0, 0, scales).fill(LARGEST_SCALE, scales, chunk);

  for (let row = 0; row < rows; row += CHUNK_ROWS) {
    const count = Math.min(CHUNK_ROWS, rows - row);
    const height = roundUp(count, 4);
    load(space, chunk, row, count, height);
    kernels.absorbRows(space.address(0), space.address(scales), cols, space.address(chunk), height);
  }

  const r = zeros(cols, cols);
  for (let i = 0; i < cols; i++) {
    for (let j = i; j < cols; j++) r.data[i * cols + j] = heap[i * (cols + 1) + j] / heap[scales + j];
  }
  return r;
}
