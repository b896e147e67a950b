import type { Matrix } from "./matrix.js";
import { roundUp, type Workspace } from "./workspace.js";

/** Below this many multiplications, a plain loop beats copying to the kernel and back. */
export const SMALL_PRODUCT = 150;
/** The product kernel works on whole tiles of this many rows and columns. */
export const TILE = 4;
const CHUNK_NUMBERS = 8192;
const MIN_CHUNK_ROWS = 64;

/** How many rows of this width to take at once, so that they stay in cache. */
export function chunkRows(rows: number, width: number): number {
  return Math.min(rows, Math.max(MIN_CHUNK_ROWS, roundUp(CHUNK_NUMBERS / width, TILE)));
}

/** Copies a padded product out of the workspace, into `rows` rows of `target` from `firstRow` on. */
export function readProduct(space: Workspace, index: number, target: Matrix, firstRow: number, rows: number): void {
  const { cols, data } = target;
  space.kernels.compactRows(space.address(index), roundUp(cols, TILE), rows, cols);
  space.read(index, data, firstRow * cols, rows * cols);
}
