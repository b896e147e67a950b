import { InputError, numberLabels, quote } from "@shockwise/core";
import { column, dot } from "@shockwise/linalg";
import { autoregressionResiduals } from "../sample/autoregression";
import type { VarSample } from "../sample/sample";

const publishedLags = 17;
/** Cross products square this ratio, and past it they would keep too few digits of the residuals. */
const mostLevelToNoise = 1e6;

/** The lags of the autoregressions behind `residualScales`. A given number is checked against the sample. */
export function scaleLagsFor({ series, excluded }: VarSample, given?: number): number {
  const rows = series.rows - (excluded?.length ?? 0);
  const most = Math.max(0, (rows - 3) >> 1);
  if (given === undefined) return Math.min(publishedLags, rows >> 2, most);
  if (given <= most) return given;
  throw new InputError(`Autoregressions with ${given} lags do not fit in ${rows} rows.`, `Use at most ${most}.`, {
    option: "hyperparameters.scaleLags",
  });
}

/** Each variable's residual SD in an autoregression with a constant on all rows not excluded, with their number as divisor. */
export function residualScales({ series, variables, ...sample }: VarSample, lags: number): number[] {
  // These lags reach further back than the VAR's, so it takes more rows to keep the same dates out of them.
  const reach = Math.max(0, lags - sample.lags);
  const excluded = Array.from(sample.excluded ?? []).flatMap((row) => numberLabels(row, row + reach));
  return variables.map((name, j) => {
    const values = column(series, j);
    const residuals = autoregressionResiduals(values, lags, 1, excluded);
    const scale = residuals ? Math.sqrt(dot(residuals, residuals) / residuals.length) : 0;
    if (values.every((value) => Math.abs(value) < scale * mostLevelToNoise)) return scale;
    throw new InputError(
      `Column ${quote(name)} is predicted by ${lags} of its own lags to within a millionth of its size.`,
      "Subtract its mean or take differences, or leave it out if it has no shock of its own.",
      { column: name },
    );
  });
}
