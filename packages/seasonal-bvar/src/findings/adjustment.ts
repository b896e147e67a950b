import { describePValue, type Findings, mergeFindings, quote } from "@shockwise/core";
import { fSurvival, normalCdf } from "@shockwise/distributions";
import { column, dot } from "@shockwise/linalg";
import { autoregressionResiduals } from "@shockwise/structural";
import { hasSeasons } from "../specify/calendar";
import type { Specification } from "../specify/specification";

/** Enough to remove a trend or a cycle, and too few to absorb the seasons. */
const shortLags = 2;
const significance = 0.01;

function checkSeries(name: string, values: Float64Array, period: number): Findings {
  const lags = Math.min(shortLags, period - 1);
  const [plain, seasonal] = [1, period].map((seasons) => autoregressionResiduals(values, lags, seasons));
  if (!plain || !seasonal) return {};
  const df = [period - 1, seasonal.length - lags - period];
  const statistic = (Math.max(0, dot(plain, plain) / dot(seasonal, seasonal) - 1) * df[1]) / df[0];
  const pValue = fSurvival(statistic, df[0], df[1]);
  // A drifting pattern shows as a positive correlation across years. Adjustment leaves a negative one.
  const yearly = dot(plain.subarray(period), plain.subarray(0, -period)) / dot(plain, plain);
  const drifts = normalCdf(-yearly * Math.sqrt(plain.length)) < significance;
  const warning = {
    code: "looks-adjusted",
    message: `Column ${quote(name)} shows no seasonal pattern (${describePValue(pValue)}). It looks seasonally adjusted, unless it has no seasons by nature.`,
    remedy: `Use the unadjusted series, since adjustment distorts the shocks. If all are adjusted, set "seasonal" to false.`,
    value: pValue,
  };
  const hypothesis = "The series has the same mean in every season";
  return {
    tests: [{ name: "seasonality", subject: name, hypothesis, statistic, distribution: "F", df, pValue }],
    warnings: pValue > significance && !drifts ? [warning] : [],
  };
}

/** Whether each series that was given as unadjusted has any seasons left in it. */
export function adjustmentFindings({ sample, calendar: { period, parts } }: Specification): Findings {
  if (period === undefined || !hasSeasons(parts)) return {};
  return mergeFindings(...sample.variables.map((name, j) => checkSeries(name, column(sample.series, j), period)));
}
