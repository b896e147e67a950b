import { block, type Matrix, outerProduct, subtract, zeros } from "@shockwise/linalg";
import type { VarSample } from "../model/sample";
import { fixedEffects, pathOf, presampleOf } from "./simulate";

type Design = Pick<VarSample, "regressors" | "outcomes" | "lags" | "exogenous">;

const deterministicCount = ({ regressors, outcomes, lags, exogenous }: Design): number =>
  regressors.cols - outcomes.cols * lags - exogenous.length;

/** The names of the components that follow the shocks, in the order of `historicalDecomposition`. */
export function otherComponents(sample: Design, shocks: number): string[] {
  return [
    ...(shocks < sample.outcomes.cols ? ["other shocks"] : []),
    ...sample.exogenous.map((name) => `${name} (exogenous)`),
    ...(deterministicCount(sample) > 0 ? ["deterministic terms"] : []),
    ...(sample.lags > 0 ? ["initial values"] : []),
  ];
}

/**
 * Splits the data into the effects of each of the T x S `shocks` and of `otherComponents`, flat in the order
 * [date, variable, component]. Each component is run forward by itself, so none is a remainder.
 */
export function historicalDecomposition(
  sample: Design,
  coefficients: Matrix,
  impact: Matrix,
  shocks: Matrix,
): Float64Array {
  const { regressors, outcomes, lags, exogenous } = sample;
  const { rows, cols: n } = outcomes;
  const model = { coefficients, lags, regressors };
  const drivers = Array.from({ length: impact.cols }, (_, s) =>
    outerProduct(block(shocks, 0, rows, s, s + 1), block(impact, 0, n, s, s + 1)),
  );
  if (impact.cols < n) {
    const residuals = subtract(outcomes, outerProduct(regressors, coefficients));
    drivers.push(subtract(residuals, outerProduct(shocks, impact)));
  }
  const firstExogenous = regressors.cols - exogenous.length;
  for (let j = firstExogenous; j < regressors.cols; j++) drivers.push(fixedEffects(model, j, j + 1));
  if (deterministicCount(sample) > 0) drivers.push(fixedEffects(model, n * lags, firstExogenous));

  const paths = drivers.map((driver) => pathOf(model, driver));
  if (lags > 0) paths.push(pathOf(model, zeros(rows, n), presampleOf(model)));
  const flat = new Float64Array(rows * n * paths.length);
  paths.forEach(({ data }, component) => {
    for (let cell = 0; cell < data.length; cell++) flat[cell * paths.length + component] = data[cell];
  });
  return flat;
}
