import { cholesky, dot, gram, leastSquares, selectRows, solveLower, toColumns, transpose } from "@shockwise/linalg";
import { Conditional } from "../model/conditional";
import type { Model, Transition } from "../model/model";
import { centreOf, type Grid, highest } from "../sampler/grid";

const candidates = 12;
const mostDates = 3;
/** A date that adds this much to the log Bayes factor multiplies the odds by over 50. */
const leastInfluence = 4;

export function withoutRows(model: Model, rows: readonly number[]): Model {
  const kept = [...model.z.keys()].filter((row) => !rows.includes(row));
  return {
    ...model,
    outcomes: selectRows(model.outcomes, kept),
    regressors: selectRows(model.regressors, kept),
    z: Float64Array.from(kept, (row) => model.z[row]),
  };
}

function worstFitted({ regressors, outcomes }: Model): number[] {
  const residuals = leastSquares(regressors, outcomes)?.residuals;
  const factor = residuals && cholesky(gram(residuals));
  if (!residuals || !factor) return [];
  const distances = toColumns(solveLower(factor, transpose(residuals))).map((white) => dot(white, white));
  return [...distances.keys()].sort((a, b) => distances[b] - distances[a]).slice(0, candidates);
}

function peakOf({ fixed }: Model, { logGamma, c, logDensity, psiMode }: Grid): Transition {
  const cell = logDensity.indexOf(highest(logDensity));
  return {
    gamma: fixed.gamma ?? Math.exp(centreOf(logGamma, Math.floor(cell / c.count))),
    c: centreOf(c, cell % c.count),
    psi: fixed.psi ?? psiMode[cell],
  };
}

/** Of the rows that a linear VAR fits worst, the few that add most to the evidence against it, at the likeliest transition. */
export function influentialRows(smooth: Model, grid: Grid, linear: Model): number[] {
  const peak = peakOf(smooth, grid);
  const evidenceWithout = (rows: number[]): number =>
    new Conditional(withoutRows(smooth, rows)).moveTo(peak) -
    new Conditional(withoutRows(linear, rows)).moveTo({ gamma: 0, c: 0, psi: 0 });
  const whole = evidenceWithout([]);
  return worstFitted(linear)
    .map((row) => ({ row, influence: whole - evidenceWithout([row]) }))
    .filter(({ influence }) => influence > leastInfluence)
    .sort((a, b) => b.influence - a.influence)
    .slice(0, mostDates)
    .map(({ row }) => row);
}
