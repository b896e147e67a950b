import { InputError } from "@shockwise/core";
import { normalLogCdf } from "@shockwise/distributions";
import { Conditional } from "../model/conditional";
import type { Model, Transition } from "../model/model";
import { estimated, leastGamma, logPriorOf, logStandardNormal } from "../model/transition-prior";

/** Equal cells. A fixed parameter has one, of no width. */
export interface Axis {
  from: number;
  step: number;
  count: number;
}

export interface GridSize {
  gamma: number;
  c: number;
}

/** The marginal posterior at the centres of cells, with c running fastest. */
export interface Grid {
  logGamma: Axis;
  c: Axis;
  /** Prior times likelihood, as a density of log gamma and c. */
  logDensity: Float64Array;
  /** The normal approximation to psi in each cell, by which it is integrated out. */
  psiMode: Float64Array;
  psiSd: Float64Array;
}

export type GridValues = Omit<Grid, "logGamma" | "c">;

export interface GridLayout extends Pick<Grid, "logGamma" | "c"> {
  model: Model;
}

export const searchSize: GridSize = { gamma: 16, c: 32 };

export function centreOf({ from, step }: Axis, index: number): number {
  return from + (index + 0.5) * step;
}

export function highest(values: Float64Array): number {
  return values.reduce((a, b) => Math.max(a, b), -Infinity);
}

export function divide(from: number, to: number, count: number): Axis {
  return from === to ? { from, step: 0, count: 1 } : { from, step: (to - from) / count, count };
}

/** Laplace's method, with Newton steps from `start`. */
function integratePsi(
  logLikelihood: (psi: number) => number,
  start: number,
  isPositive: boolean,
): { value: number; mode: number; sd: number } {
  const step = 0.2;
  for (let at = start, tries = 1; ; tries++) {
    const [below, middle, above] = [at - step, at, at + step].map((psi) => logLikelihood(psi) + logStandardNormal(psi));
    if (!Number.isFinite(below + middle + above)) return { value: -Infinity, mode: 0, sd: 1 };
    const slope = (above - below) / (2 * step);
    const curvature = Math.max(0.5, (2 * middle - above - below) / step ** 2);
    const move = Math.max(-1, Math.min(1, slope / curvature));
    at += move;
    if (Math.abs(move) > step && tries < 12) continue;
    const sd = curvature ** -0.5;
    const truncation = isPositive ? Math.LN2 + normalLogCdf(at / sd) : 0;
    return { value: middle + (slope * move) / 2 + Math.log(sd) - logStandardNormal(0) + truncation, mode: at, sd };
  }
}

/** The function that evaluates the cells at one value of gamma. */
export function rowEvaluator({ model, logGamma, c }: GridLayout): (row: number) => GridValues {
  const { fixed, transitionPrior: prior } = model;
  const conditional = new Conditional(model);
  const names = estimated({ ...fixed, psi: 0 });
  return (row) => {
    const gamma = fixed.gamma ?? Math.exp(centreOf(logGamma, row));
    const [logDensity, psiMode, psiSd] = [0, 1, 2].map(() => new Float64Array(c.count));
    for (let cell = 0; cell < c.count; cell++) {
      const point: Transition = { gamma, c: centreOf(c, cell), psi: fixed.psi ?? 0 };
      logDensity[cell] = logPriorOf(prior, names, point);
      if (fixed.psi !== undefined) logDensity[cell] += conditional.moveTo(point);
      else {
        const start = psiMode[Math.max(0, cell - 1)];
        const found = integratePsi((psi) => conditional.moveTo({ ...point, psi }), start, prior.positivePsi);
        logDensity[cell] += found.value;
        psiMode[cell] = found.mode;
        psiSd[cell] = found.sd;
      }
    }
    return { logDensity, psiMode, psiSd };
  };
}

export function joinRows({ logGamma, c }: GridLayout, rows: readonly GridValues[]): Grid {
  const join = (key: keyof GridValues): Float64Array => Float64Array.from(rows.flatMap((row) => [...row[key]]));
  const grid = { logGamma, c, logDensity: join("logDensity"), psiMode: join("psiMode"), psiSd: join("psiSd") };
  if (Number.isFinite(highest(grid.logDensity))) return grid;
  throw new InputError(
    "The regressors are too nearly collinear for this prior: the posterior cannot be computed at any transition.",
    `Use the scaled prior, fewer lags, or a lower "hyperparameters.tightness".`,
  );
}

/** Cells over all that the prior allows. */
export function wholeLayout(model: Model, size: GridSize): GridLayout {
  const { fixed, transitionPrior: prior } = model;
  const mostGamma = prior.gamma.scale * (prior.gamma.shape + 10 * Math.sqrt(prior.gamma.shape) + 60);
  return {
    model,
    logGamma:
      fixed.gamma === undefined ? divide(Math.log(leastGamma), Math.log(mostGamma), size.gamma) : divide(0, 0, 1),
    c: divide(fixed.c ?? prior.c.min, fixed.c ?? prior.c.max, size.c),
  };
}

/** A small grid, on the calling thread. */
export function wholeGrid(model: Model, size: GridSize): Grid {
  const layout = wholeLayout(model, size);
  const evaluate = rowEvaluator(layout);
  return joinRows(
    layout,
    Array.from({ length: layout.logGamma.count }, (_, row) => evaluate(row)),
  );
}

/** The log marginal likelihood by the midpoint rule, less a constant of the sample's size. It ignores the bound. */
export function logEvidence({ logGamma, c, logDensity }: Grid): number {
  const top = highest(logDensity);
  const sum = logDensity.reduce((total, value) => total + Math.exp(value - top), 0);
  return top + Math.log(sum * (logGamma.step || 1) * (c.step || 1));
}
