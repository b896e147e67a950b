import { fQuantile } from "@shockwise/distributions";
import { dot } from "@shockwise/linalg";
import { correlatedSums, type Interval, type Variable } from "@shockwise/regression";
import type { Regression } from "../projection/slopes";

/**
 * Anderson and Rubin's sets for one instrument z, measured from the estimate. Its residuals u are orthogonal to z, so the
 * test of u - b x is a quadratic in b, at a tenth of the cost of the general sets. Undefined where that is unbounded.
 */
export function oneInstrumentSets(
  { impulse: { values: x }, instruments: [{ values: z }] }: { impulse: Variable; instruments: Variable[] },
  u: Float64Array,
  { errors, df }: Regression,
  levels: readonly number[],
  varianceFactor: number,
): (Interval[] | undefined)[] {
  const moment = dot(z, x);
  const slope = moment / dot(z, z);
  const [ofOutcome, ofImpulse] = [new Float64Array(z.length), new Float64Array(z.length)];
  for (let t = 0; t < z.length; t++) {
    ofOutcome[t] = z[t] * u[t];
    ofImpulse[t] = z[t] * (x[t] - slope * z[t]);
  }
  const sums = correlatedSums(errors, ofImpulse);
  const [uu, ux, xx] = [dot(ofOutcome, correlatedSums(errors, ofOutcome)), dot(ofOutcome, sums), dot(ofImpulse, sums)];
  const scale = varianceFactor * (errors.kind === "hc1" ? z.length / df : 1);
  return levels.map((level) => {
    const curvature = moment ** 2 / (scale * fQuantile(level, 1, df)) - xx;
    if (!(curvature > 0)) return undefined;
    const reach = Math.sqrt(ux ** 2 + curvature * uu);
    return [{ lower: (-ux - reach) / curvature, upper: (-ux + reach) / curvature }];
  });
}
