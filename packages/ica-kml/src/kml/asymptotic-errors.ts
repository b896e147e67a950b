import { type LabelledArray, labelledArray, type ReducedForm, type StructuralForm } from "@shockwise/core";
import {
  diagonal,
  fromColumns,
  gram,
  identity,
  inverse,
  type Matrix,
  multiply,
  outerProduct,
  scale,
  transpose,
} from "@shockwise/linalg";
import { numericalHessian } from "@shockwise/optimize";
import { likelihoodContrast, rowsOf, type ShockLikelihood } from "../rotation/contrast";
import { angleCount, overAngles } from "../rotation/givens";

const pairsOf = (n: number): [number, number][] =>
  Array.from({ length: n }, (_, i) =>
    Array.from({ length: n - 1 - i }, (_, k): [number, number] => [i, i + 1 + k]),
  ).flat();

/**
 * Theorem 5's covariance of the Givens angles at N x T `shocks`. The middle of the sandwich is the variance of the
 * summed score: the paper's sum of each shock's own variance leaves out their covariances.
 */
function angleCovariance(shocks: Matrix, likelihood: ShockLikelihood): Matrix | null {
  const { rows: n, cols: length } = shocks;
  const series = rowsOf(shocks);
  const scores = series.map((shock, i) => {
    const score = new Float64Array(length);
    likelihood(shock, score, i);
    return score;
  });
  const summed = pairsOf(n).map(([i, j]) =>
    series[i].map((own, t) => scores[i][t] * series[j][t] - scores[j][t] * own),
  );
  const size = angleCount(n);
  const hessian = numericalHessian(
    overAngles(likelihoodContrast(shocks, likelihood), identity(n)),
    new Float64Array(size),
  );
  const bread = inverse({ rows: size, cols: size, data: hessian });
  return bread && scale(multiply(multiply(bread, gram(fromColumns(summed))), bread), 1 / length ** 2);
}

/** The impact matrix with Theorem 5's standard errors, which hold only for data that are white by construction. */
export function asymptoticImpact(
  model: ReducedForm,
  estimate: StructuralForm,
  likelihood: ShockLikelihood,
): Record<string, LabelledArray> {
  const { impact, shocks, shockNames } = estimate;
  const n = impact.rows;
  const covariance = n > 1 && angleCovariance(transpose(shocks), likelihood);
  if (!covariance) return {};
  // Turning shocks i and j moves each one's column toward the other's.
  const slopes = pairsOf(n).map(([i, j]) =>
    impact.data.map((_, cell) =>
      cell % n === i ? impact.data[cell - i + j] : cell % n === j ? -impact.data[cell - j + i] : 0,
    ),
  );
  const jacobian = fromColumns(slopes);
  const stdErrors = diagonal(outerProduct(multiply(jacobian, covariance), jacobian)).map(Math.sqrt);
  return {
    asymptoticImpact: labelledArray({ variable: model.variables, shock: shockNames }, impact.data, {
      title: "Impact matrix, with asymptotic standard errors",
      description: "They take the data's covariance as known to be the identity.",
      prominence: "headline",
      stdErrors,
    }),
  };
}
