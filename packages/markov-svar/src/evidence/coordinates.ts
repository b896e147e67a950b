import { outerProduct } from "@shockwise/linalg";
import { priorSquares } from "@shockwise/structural";
import {
  logJacobian,
  logRowConstant,
  logTransitionPrior,
  logTwoPi,
  logVariancePrior,
  transitionRows,
} from "../model/densities";
import { type Model, type Parameters, range } from "../model/model";
import { factorEquations } from "../sampler/equation";
import { expectedMoments, type Moments } from "../sampler/moments";
import { createParameters, createWorkspace, type Workspace } from "../sampler/workspace";

/**
 * Unconstrained coordinates in which the posterior is close to normal: log variances, log odds of the transitions, and
 * each equation whitened as if the regimes had their posterior probabilities. With known regimes the whitened
 * coefficients are exactly standard normal, so they are integrated out and have no coordinates.
 */
export class Coordinates {
  /** Sizes of nearly independent runs: (lambda, P, A0), and then each equation's coefficients. */
  readonly blocks: number[];
  private readonly space: Workspace;
  private readonly moments: Moments;
  /** The cells of each free row of P that may be positive. */
  private readonly moves: number[][];
  private readonly coefficients: number;
  private readonly logConstant: number;

  constructor(model: Model, probabilities: Float64Array) {
    const { process, regimes, size, free, regressors } = model;
    this.space = createWorkspace(model);
    this.moments = expectedMoments(model, probabilities);
    this.moves = range(transitionRows(model)).map((i) =>
      range(regimes)
        .map((j) => i * regimes + j)
        .filter((cell) => process.kind !== "known" && process.concentration.data[cell] > 0),
    );
    this.coefficients = process.kind === "known" ? 0 : regressors;
    const structural = (regimes - 1) * size + this.moves.flat().length - this.moves.length + free.flat().length;
    this.blocks = [structural, ...(this.coefficients > 0 ? free.map(() => regressors) : [])];
    const integrated = (size * (regressors - this.coefficients) * logTwoPi) / 2;
    this.logConstant = range(size).reduce((sum, n) => sum + logRowConstant(model, n), integrated);
  }

  pointOf({ rows, variances, transition }: Parameters): Float64Array {
    const { model, equations, vectors } = this.space;
    const [white] = vectors;
    const point = [...variances.data.subarray(model.size)].map(Math.log);
    for (const [first, ...rest] of this.moves)
      point.push(...rest.map((cell) => Math.log(transition.data[cell] / transition.data[first])));
    const tail: number[] = [];
    factorEquations(equations, this.moments, variances);
    for (const equation of equations) {
      equation.whiten(rows, equation.index, 0, white);
      for (let j = 0; j < equation.freeCount; j++) point.push(white[model.regressors + j]);
      for (let j = 0; j < this.coefficients; j++) tail.push(white[j]);
    }
    return new Float64Array(point.concat(tail));
  }

  /** The parameters at a point, and the log of likelihood times prior times the Jacobian of the coordinates. */
  evaluate(point: Float64Array): { parameters: Parameters; logKernel: number } {
    const { model, equations, vectors } = this.space;
    const [white] = vectors;
    const parameters = createParameters(model);
    const { rows, variances, transition } = parameters;
    let at = 0;
    let logKernel = this.logConstant;

    variances.data.fill(1);
    for (let cell = model.size; cell < variances.data.length; cell++) {
      logKernel += point[at];
      variances.data[cell] = Math.exp(point[at++]);
    }
    for (const cells of this.moves) {
      const odds = cells.map((_, k) => (k === 0 ? 1 : Math.exp(point[at++])));
      const total = odds.reduce((a, b) => a + b);
      cells.forEach((cell, k) => {
        transition.data[cell] = odds[k] / total;
        logKernel += Math.log(odds[k] / total);
      });
    }
    if (model.process.kind === "mixture")
      transition.data.set(transition.data.map((_, cell) => transition.data[cell % model.regimes]));

    factorEquations(equations, this.moments, variances);
    for (const equation of equations) {
      for (let j = 0; j < equation.freeCount; j++) white[j] = point[at++];
      equation.setStructural(white, rows);
      const first = this.blocks[0] + equation.index * this.coefficients;
      for (let j = 0; j < model.regressors; j++) white[j] = j < this.coefficients ? point[first + j] : 0;
      equation.setCoefficients(white, rows);
      logKernel -= equation.logDeterminant() + priorSquares(model, parameters, equation.index) / 2;
    }
    logKernel += logVariancePrior(model, parameters) + logTransitionPrior(model, parameters);
    return { parameters, logKernel: logKernel + logLikelihood(this.space, parameters) };
  }
}

/** Equation 11, with hidden regimes summed out. */
export function logLikelihood({ model, shocks, filter }: Workspace, parameters: Parameters): number {
  const { process, size } = model;
  outerProduct(model.data, parameters.rows, shocks);
  let sum = logJacobian(model, parameters) + (filter?.run(shocks, parameters) ?? 0);
  if (process.kind !== "known") return sum;
  const variances = parameters.variances.data;
  const logVariances = variances.map(Math.log);
  process.path.forEach((m, t) => {
    for (let n = 0; n < size; n++)
      sum -= (logVariances[m * size + n] + shocks.data[t * size + n] ** 2 / variances[m * size + n]) / 2;
  });
  return sum;
}
