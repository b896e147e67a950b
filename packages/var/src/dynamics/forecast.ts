import { add, block, type Matrix, outerProduct } from "@shockwise/linalg";
import type { VarSample } from "../model/sample";
import { pathOf } from "./simulate";

/**
 * Steps x N: the VAR run on from the end of its sample. `future` holds the regressors that are not lags, and
 * `residuals` any future disturbances; without them this is the point forecast.
 */
export function forecastPath(
  { series, lags }: Pick<VarSample, "series" | "lags">,
  coefficients: Matrix,
  future: Matrix,
  residuals?: Matrix,
): Matrix {
  const { rows, cols: n } = series;
  const drivers = outerProduct(future, block(coefficients, 0, n, n * lags, coefficients.cols));
  return pathOf(
    { coefficients, lags },
    residuals ? add(drivers, residuals) : drivers,
    block(series, rows - lags, rows, 0, n),
  );
}
