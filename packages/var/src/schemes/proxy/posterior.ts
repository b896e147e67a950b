import { countOf, InputError, quote, type ReducedForm } from "@shockwise/core";
import { drawChiSquared, fillNormal, type Random } from "@shockwise/distributions";
import {
  add,
  dot,
  fromColumns,
  leastSquares,
  type Matrix,
  multiply,
  scale,
  solveLowerTransposed,
  transpose,
  zeros,
} from "@shockwise/linalg";
import type { Overlap } from "./overlap";

/**
 * A draw of the residuals' covariance with the instrument. The instrument is regressed on this model's residuals over its
 * own rows, and the slopes are drawn from their posterior under a flat prior.
 */
export function drawCovariation(
  model: ReducedForm,
  { series, instrument }: Overlap,
  name: string,
  random: Random,
): Matrix {
  const df = instrument.length - series.length - 1;
  const fit = df > 2 && leastSquares(fromColumns(series), fromColumns([instrument]));
  if (!fit) {
    throw new InputError(
      `The instrument ${quote(name)} covers ${countOf(instrument.length, "row")}, too few to regress it on ${countOf(series.length, "residual")}.`,
      "Use fewer variables, or a sample in which it has more rows.",
      { column: name, option: "identify.instrument" },
    );
  }
  const noise = zeros(series.length, 1);
  fillNormal(random, noise.data);
  const deviation = Math.sqrt(dot(fit.residuals.data, fit.residuals.data) / drawChiSquared(random, df));
  const slopes = add(fit.coefficients, scale(solveLowerTransposed(transpose(fit.factor), noise), deviation));
  return multiply(model.covariance, slopes);
}
