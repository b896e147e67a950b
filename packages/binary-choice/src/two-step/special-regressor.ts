import { mean, quantiles } from "@shockwise/distributions";
import { crossProduct, dot, fromColumns, type Matrix, multiplyVector } from "@shockwise/linalg";
import { kernelSums } from "./kernel-sums";

const TAIL = 0.025;

/**
 * Lewbel's (2000) estimator on a unit basis whose first column is the constant. The special regressor has the
 * coefficient `direction`, and is taken to be linear in the other regressors plus an independent error, whose density
 * is a kernel estimate. `contrary` is the share of choices that go against it in its tails, which should be near zero.
 */
export function fitSpecialRegressor(
  basis: Matrix,
  signs: Float64Array,
  special: Float64Array,
): { b: Float64Array; direction: number; contrary: number } {
  const regress = (y: Float64Array): Float64Array =>
    crossProduct(basis, fromColumns([y])).data.map((sum) => sum / basis.rows);
  const centre = mean(special);
  const residuals = multiplyVector(basis, regress(special)).map((fitted, i) => special[i] - fitted);
  const direction = dot(residuals, signs) < 0 ? -1 : 1;
  const v = special.map((value) => direction * (value - centre));
  const b = regress(kernelSums(residuals).map((density, i) => (Number(signs[i] > 0) - Number(v[i] > 0)) / density));

  const [low, high] = quantiles(residuals, [TAIL, 1 - TAIL]);
  const inTails = residuals.map((value) => Number(value <= low || value >= high));
  const against = inTails.map((isIn, i) => isIn * Number(direction * residuals[i] * signs[i] < 0));
  const contrary = mean(against) / mean(inTails);
  b[0] -= direction * centre;
  return { b, direction, contrary };
}
