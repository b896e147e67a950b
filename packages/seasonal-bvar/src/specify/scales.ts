import { countOf, InputError, quote } from "@shockwise/core";
import { column, dot } from "@shockwise/linalg";
import { autoregressionResiduals, type VarSample } from "@shockwise/structural";

/** Past this ratio of a series to its residuals, cross products keep too few digits. */
const mostSignalToNoise = 1e6;

/** Sigma-hat of equation 64. */
export function residualScales({ series, variables, lags, excluded }: VarSample, seasons: number): Float64Array {
  return Float64Array.from(variables, (name, j) => {
    const values = column(series, j);
    const residuals = autoregressionResiduals(values, lags, seasons, excluded);
    const scale = residuals ? Math.sqrt(dot(residuals, residuals) / (residuals.length - lags - seasons)) : 0;
    const extent = values.reduce((most, value) => Math.max(most, Math.abs(value - values[0])), 0);
    if (Number.isFinite(scale) && extent < scale * mostSignalToNoise) return scale;
    throw new InputError(
      `Column ${quote(name)} has no shock of its own: ${countOf(lags, "lag")}${seasons > 1 ? " and the season" : ""} predict it almost exactly.`,
      "Leave it out, take differences, or use fewer lags.",
      { column: name },
    );
  });
}
