import type { Matrix } from "@shockwise/linalg";
import { defineSampler, type Sampler } from "@shockwise/mcmc";
import type { Model, Parameters, State } from "../model/model";
import { sumSquares } from "./draw-variances";
import { moveSpell } from "./move-spell";
import { drawSpell, outlierDistances } from "./spells";
import { startChain } from "./start";
import { sweep } from "./sweep";
import { createWorkspace, type Workspace } from "./workspace";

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

const spellStages = 30;

/**
 * Moving a spell costs about fifteen sweeps. It is tried most in burn-in, to leave a minor mode before draws are kept,
 * and where equations can turn, since a shock that turns towards an outlier holds it fast.
 */
function spellPeriod({ twinPairs }: Workspace, adapting: boolean): number {
  if (twinPairs.length > 0) return adapting ? 6 : 16;
  return adapting ? 20 : 400;
}

export const chainSampler: Sampler<Model, State> = defineSampler("markov-svar/chain", (model: Model) => {
  const space = createWorkspace(model);
  const outliers = space.filter && outlierDistances(model);
  const hasOutliers = outliers?.some((distance) => distance > 0);
  return {
    start: (random) => startChain(space, random),
    sweep(state, random, adapting) {
      if (outliers && hasOutliers && state.sweeps % spellPeriod(space, adapting) === 0) {
        moveSpell(space, state, drawSpell(outliers, model.regimes, random), spellStages, random);
      }
      sweep(space, state, random);
    },
    record(state, out) {
      const draw = readDraw(model, out);
      sumSquares(space, state.path);
      for (const key of ["rows", "variances", "transition"] as const) draw[key].data.set(state[key].data);
      draw.squares.data.set(space.squares.data);
      draw.counts.data.set(space.moments.counts);
    },
  };
});
