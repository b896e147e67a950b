import type { Warning } from "@shockwise/core";
import { dot, leastSquares, selectRows, toColumns } from "@shockwise/linalg";
import { excludeRemedy, matrixOf, outlierWarnings, type Variable } from "@shockwise/regression";
import { dropRounding, isZero } from "../projection/partial-out";
import type { Model } from "../sample/model";

type Columns = Pick<Model, "labels" | "lags"> & { responses: readonly Variable[]; controls: readonly Variable[] };

/** The warning `outliers`, from the responses' one-step surprises at some dates. */
export function surpriseWarnings({ responses, controls, labels, lags }: Columns, dates: Int32Array): Warning[] {
  const known = controls.filter(({ values }) => dates.every((t) => !Number.isNaN(values[t])));
  const outcomes = selectRows(matrixOf(responses), dates);
  const fit = known.length > 0 ? leastSquares(selectRows(matrixOf(known), dates), outcomes) : undefined;
  const wholes = toColumns(outcomes);
  const surprises = toColumns(fit?.residuals ?? outcomes)
    .map((values, i) => ({ name: responses[i].name, values: dropRounding(values, dot(wholes[i], wholes[i])) }))
    .filter(({ values }) => !isZero(values));
  if (surprises.length === 0) return [];
  // An outlier stays a regressor for as long as it is a lag.
  const remedy = (rows: readonly number[]): string => {
    const starts = rows.map((row) => dates[row]);
    const reached = [...labels.keys()].filter((t) => starts.some((start) => t >= start && t <= start + lags));
    return excludeRemedy(reached, (t) => labels[t]);
  };
  return outlierWarnings(surprises, (row) => labels[dates[row]], remedy);
}
