// Gamma and beta densities written with these two terms lose no digits when their shapes are large (Loader, 2000).
import { logGamma } from "./gamma-functions.js";
import { LOG_ROOT_TWO_PI } from "./normal.js";

/** What Stirling's formula leaves of log Γ(a). */
export function stirlingError(a: number): number {
  if (a < 15) return logGamma(a) - (a - 0.5) * Math.log(a) + a - LOG_ROOT_TWO_PI;
  const w = 1 / (a * a);
  return (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w / 1188)))) / a;
}

/** a log(a / m) + m - a. It takes log m as well, since m may have underflowed. */
export function deviance(a: number, m: number, logM: number): number {
  const gap = (m - a) / a;
  if (Math.abs(gap) >= 0.25) return a * (m > 1 ? Math.log(a / m) : Math.log(a) - logM) + m - a;
  // log(1 + gap) = 2 atanh(v), whose first term cancels against the gap.
  const v = gap / (2 + gap);
  let series = 0;
  for (let power = 21; power >= 3; power -= 2) series = v * v * (1 / power + series);
  return a * v * (gap - 2 * series);
}
