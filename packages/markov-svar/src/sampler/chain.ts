import type { Matrix } from "@shockwise/linalg";
import { defineSampler, type Sampler } from "@shockwise/mcmc";
import type { Model, Parameters, State } from "../model/model";
import { sumSquares } from "./draw-variances";
import { startChain } from "./start";
import { sweep } from "./sweep";
import { createWorkspace } from "./workspace";

/** A kept draw. The path is left out, so that its size does not grow with the sample. */
export interface Draw extends Parameters {
  /** M x N: each shock's sum of squares in each regime. */
  squares: Matrix;
  /** 1 x M: the number of dates in each regime. */
  counts: Matrix;
}

export function drawWidth({ size, regimes, data }: Model): number {
  return size * data.cols + regimes * (2 * size + regimes + 1);
}

/** Views of the parts of a draw. */
export function readDraw({ size, regimes, data }: Model, draw: Float64Array): Draw {
  let end = 0;
  const next = (rows: number, cols: number): Matrix => {
    end += rows * cols;
    return { rows, cols, data: draw.subarray(end - rows * cols, end) };
  };
  return {
    rows: next(size, data.cols),
    variances: next(regimes, size),
    transition: next(regimes, regimes),
    squares: next(regimes, size),
    counts: next(1, regimes),
  };
}

export const chainSampler: Sampler<Model, State> = defineSampler("markov-svar/chain", (model: Model) => {
  const space = createWorkspace(model);
  return {
    start: (random) => startChain(space, random),
    sweep: (state, random) => sweep(space, state, random),
    record(state, out) {
      const draw = readDraw(model, out);
      sumSquares(space, state.path);
      for (const key of ["rows", "variances", "transition"] as const) draw[key].data.set(state[key].data);
      draw.squares.data.set(space.squares.data);
      draw.counts.data.set(space.moments.counts);
    },
  };
});
