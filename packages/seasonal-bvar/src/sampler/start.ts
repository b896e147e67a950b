import { InputError } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import {
  block,
  choleskyInverse,
  diagonalMatrix,
  gram,
  type Matrix,
  multiply,
  symmetricEigen,
  transpose,
} from "@shockwise/linalg";
import { createMetropolis } from "@shockwise/mcmc";
import { numericalJacobian } from "@shockwise/optimize";
import { isAllowed } from "../model/dynamics";
import { type Model, range, viewParameters } from "../model/model";
import { priorSpread } from "../model/priors";
import { structureBlocks } from "./collapsed-steps";
import { coordinateOf } from "./coordinate";
import { drawEquation } from "./draw-equation";
import { structureScore } from "./gradient";
import { MarginalPosterior } from "./marginal-posterior";
import { precisionLost } from "./moments";
import { varianceRegression } from "./refresh-variances";
import type { ChainState } from "./sweep";

const mostAttempts = 1000;

/**
 * The inverse Hessian of Appendix C for some of eta, in the coordinates of its steps. The prior's curvature is taken
 * from its spread, which still serves where it is flat or the mode lies on a bound.
 */
export function structureCovariance(
  posterior: MarginalPosterior,
  eta: Float64Array,
  members: readonly number[],
): Matrix {
  const { priors } = posterior.model.structure;
  const stretches = members.map((j) => coordinateOf(priors[j]).stretch(eta[j]));
  const spreads = members.map((j, i) => Math.min(priorSpread(priors[j]), stretches[i]));
  const score = new Float64Array(eta.length);
  const scoreAt = (x: Float64Array): Float64Array => {
    const point = eta.slice();
    for (const [i, j] of members.entries()) point[j] += x[i] * spreads[i];
    posterior.setStructure(point);
    structureScore(posterior, score);
    return Float64Array.from(members, (j, i) => -score[j] * spreads[i]);
  };
  const { values, vectors } = symmetricEigen(numericalJacobian(scoreAt, new Float64Array(members.length)));
  const toLine = diagonalMatrix(spreads.map((spread, i) => spread / stretches[i]));
  const axes = transpose(multiply(toLine, vectors));
  return gram(
    axes,
    values.map((curvature) => 1 / (1 + Math.max(0, curvature))),
  );
}

/** Completes a mode with lambda and Phi that the prior allows, and with the first proposals. */
export function startAt(model: Model, mode: Float64Array): ChainState {
  const draw = mode.slice();
  const parameters = viewParameters(model, draw);
  const posterior = new MarginalPosterior(model);
  const { moments, psi, shapes } = posterior;
  if (!moments.update(parameters.g, parameters.rho)) throw precisionLost();
  const terms = model.varianceTerms.cols;
  const varianceCovariance = block(choleskyInverse(varianceRegression(model).factor), 1, terms + 1, 1, terms + 1);
  const tuning = {
    structure: structureBlocks(model.structure).map((members) =>
      createMetropolis(structureCovariance(posterior, parameters.eta, members)),
    ),
    variances: range(terms > 0 ? model.size : 0).map(() => createMetropolis(varianceCovariance)),
  };

  posterior.setStructure(parameters.eta);
  const random = createRandom(1);
  for (let attempt = 0; attempt < mostAttempts; attempt++) {
    for (const [k, { factor }] of moments.sums.entries())
      drawEquation(parameters, k, psi, factor, shapes.posterior, random);
    if (isAllowed(model, parameters)) return { draw, tuning, refused: 0 };
  }
  throw new InputError(
    `The data contradict "stationarity": none of ${mostAttempts} draws at the posterior mode meets it.`,
    `Difference the series that drift or explode, or leave "stationarity" out.`,
    { option: "stationarity" },
  );
}
