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

export const searchSize: GridSize = { gamma: 16, c: 32 };
/** A cell this many log points below the best holds no mass, even if a narrow peak lies beside its centre. */
const negligible = 16;
const mostZooms = 5;

export function centreOf({ from, step }: Axis, index: number): number {
  return from + (index + 0.5) * step;
}

export function highest(values: Float64Array): number {
  return values.reduce((a, b) => Math.max(a, b), -Infinity);
}

function divide(from: number, to: number, count: number): Axis {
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

function evaluate(model: Model, logGamma: Axis, c: Axis): Grid {
  const { fixed, transitionPrior } = model;
  const conditional = new Conditional(model);
  const names = estimated({ ...fixed, psi: 0 });
  const [logDensity, psiMode, psiSd] = [0, 1, 2].map(() => new Float64Array(logGamma.count * c.count));
  for (let cell = 0; cell < logDensity.length; cell++) {
    const gamma = fixed.gamma ?? Math.exp(centreOf(logGamma, Math.floor(cell / c.count)));
    const point: Transition = { gamma, c: centreOf(c, cell % c.count), psi: fixed.psi ?? 0 };
    logDensity[cell] = logPriorOf(transitionPrior, names, point);
    if (fixed.psi !== undefined) logDensity[cell] += conditional.moveTo(point);
    else {
      const neighbour = psiMode[cell % c.count > 0 ? cell - 1 : Math.max(0, cell - c.count)];
      const found = integratePsi(
        (psi) => conditional.moveTo({ ...point, psi }),
        neighbour,
        transitionPrior.positivePsi,
      );
      logDensity[cell] += found.value;
      psiMode[cell] = found.mode;
      psiSd[cell] = found.sd;
    }
  }
  if (Number.isFinite(highest(logDensity))) return { logGamma, c, logDensity, psiMode, psiSd };
  throw new InputError(
    "The regressors are too nearly collinear for this prior: the posterior cannot be computed at any transition.",
    `Use the scaled prior, fewer lags, or a lower "hyperparameters.tightness".`,
  );
}

/** A grid over all that the prior allows. */
export function wholeGrid(model: Model, size: GridSize): Grid {
  const { fixed, transitionPrior: prior } = model;
  const mostGamma = prior.gamma.scale * (prior.gamma.shape + 10 * Math.sqrt(prior.gamma.shape) + 60);
  return evaluate(
    model,
    fixed.gamma === undefined ? divide(Math.log(leastGamma), Math.log(mostGamma), size.gamma) : divide(0, 0, 1),
    divide(fixed.c ?? prior.c.min, fixed.c ?? prior.c.max, size.c),
  );
}

/** The stretch of an axis that holds the given cells, and one more at each end. */
function enclose({ from, step, count }: Axis, indices: readonly number[]): [number, number] {
  const first = Math.max(0, indices.reduce((a, b) => Math.min(a, b)) - 1);
  const end = Math.min(count, indices.reduce((a, b) => Math.max(a, b)) + 2);
  return [from + first * step, from + end * step];
}

/** A grid over the region that holds the posterior, found by zooming in from the whole. */
export function posteriorGrid(model: Model, size: GridSize): Grid {
  let grid = wholeGrid(model, searchSize);
  for (let zooms = 0; ; zooms++) {
    const { logDensity, logGamma, c } = grid;
    const floor = highest(logDensity) - negligible;
    const cells = [...logDensity.keys()].filter((cell) => logDensity[cell] > floor);
    const across = enclose(
      logGamma,
      cells.map((cell) => Math.floor(cell / c.count)),
    );
    const up = enclose(
      c,
      cells.map((cell) => cell % c.count),
    );
    const halves = ([from, to]: [number, number], axis: Axis): boolean => to - from < (axis.step * axis.count) / 2;
    const isLast = zooms === mostZooms || !(halves(across, logGamma) || halves(up, c));
    const next = isLast ? size : searchSize;
    grid = evaluate(model, divide(...across, next.gamma), divide(...up, next.c));
    if (isLast) return grid;
  }
}

/** The log marginal likelihood by the midpoint rule, less a constant of the sample's size. It ignores the bound. */
export function logEvidence({ logGamma, c, logDensity }: Grid): number {
  const top = highest(logDensity);
  const sum = logDensity.reduce((total, value) => total + Math.exp(value - top), 0);
  return top + Math.log(sum * (logGamma.step || 1) * (c.step || 1));
}
