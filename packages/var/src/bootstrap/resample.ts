import type { BootstrapMethod } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { type Matrix, zeros } from "@shockwise/linalg";

export interface ResamplePlan {
  method: BootstrapMethod;
  blockLength?: number;
  /** The first row of each stretch after the first. */
  breaks?: readonly number[];
}

/** One resampled set of rows. Its arrays are reused by the next draw. */
export interface Draw {
  values: Matrix;
  /** The row that each row was taken from, and the sign that it was given. */
  source: Int32Array;
  sign: Float64Array;
}

interface Stretch {
  start: number;
  end: number;
  blockLength: number;
}

/** Jentsch and Lunsford's (2019) rule, held to a quarter of the rows so that there are blocks to shuffle. */
export function defaultBlockLength(rows: number): number {
  return Math.max(1, Math.min(Math.round(5.03 * rows ** 0.25), Math.floor(rows / 4)));
}

function stretchesOf(rows: number, { method, blockLength, breaks = [] }: ResamplePlan): Stretch[] {
  return [0, ...breaks].map((start, i) => {
    const end = breaks[i] ?? rows;
    const wanted = method === "block" ? (blockLength ?? defaultBlockLength(rows)) : 1;
    const longest = breaks.length > 0 ? Math.floor((end - start) / 4) : wanted;
    return { start, end, blockLength: Math.max(1, Math.min(wanted, longest)) };
  });
}

/** The mean of all that could be drawn into each row: Brüggemann, Jentsch and Trenkler's (2016) centring. */
function expectedDraw({ rows, cols, data }: Matrix, stretches: readonly Stretch[]): Float64Array {
  const means = new Float64Array(rows * cols);
  for (const { start, end, blockLength } of stretches) {
    const blocks = end - start - blockLength + 1;
    for (let t = start; t < end; t++) {
      for (let i = 0; i < cols; i++) {
        if (t >= start + blockLength) means[t * cols + i] = means[(t - blockLength) * cols + i];
        else for (let b = 0; b < blocks; b++) means[t * cols + i] += data[(t + b) * cols + i] / blocks;
      }
    }
  }
  return means;
}

function drawBlocks(stretches: readonly Stretch[], random: Random, source: Int32Array): void {
  for (const { start, end, blockLength } of stretches) {
    for (let t = start; t < end; t += blockLength) {
      const first = start + random.integer(end - start - blockLength + 1);
      for (let k = 0; k < blockLength && t + k < end; k++) source[t + k] = first + k;
    }
  }
}

/** Resamples the rows of `innovations`, with a mean of zero in every row. `residual` draws blocks of one row. */
export function createResampler(innovations: Matrix, plan: ResamplePlan): (random: Random) => Draw {
  const { rows, cols, data } = innovations;
  const stretches = stretchesOf(rows, plan);
  const isWild = plan.method === "wild";
  const centre = isWild ? new Float64Array(rows * cols) : expectedDraw(innovations, stretches);
  const values = zeros(rows, cols);
  const source = Int32Array.from({ length: rows }, (_, t) => t);
  const sign = new Float64Array(rows).fill(1);
  const draw = { values, source, sign };
  return (random) => {
    if (isWild) for (let t = 0; t < rows; t++) sign[t] = 2 * random.integer(2) - 1;
    else drawBlocks(stretches, random, source);
    for (let t = 0; t < rows; t++) {
      const from = source[t] * cols;
      for (let i = 0; i < cols; i++) values.data[t * cols + i] = sign[t] * data[from + i] - centre[t * cols + i];
    }
    return draw;
  };
}
