import { mean, quantiles, standardDeviation } from "@shockwise/distributions";

/** A figure and its Monte Carlo standard error. */
export type Estimate = [value: number, error: number];

function meanOf(values: Float64Array): Estimate {
  return [mean(values), standardDeviation(values) / Math.sqrt(values.length)];
}

function rootMeanOf(squares: Float64Array, correction = 1): Estimate {
  const [value, error] = meanOf(squares);
  const root = Math.sqrt(correction * value);
  return [root, value === 0 ? 0 : (root * error) / (2 * value)];
}

/** How fast a quantile moves with its probability, from the order statistics two standard errors to either side. */
function slopeAt(values: Float64Array, p: number): number {
  const reach = 2 * Math.sqrt((p * (1 - p)) / values.length);
  const ends = [Math.max(0, p - reach), Math.min(1, p + reach)];
  const [low, high] = quantiles(values, ends);
  return (high - low) / (ends[1] - ends[0]);
}

function medianOf(values: Float64Array): Estimate {
  return [quantiles(values, [0.5])[0], slopeAt(values, 0.5) / (2 * Math.sqrt(values.length))];
}

/** The distance between the quantiles at `p` and `1 - p`. */
function rangeOf(values: Float64Array, p: number): Estimate {
  const [low, high] = quantiles(values, [p, 1 - p]);
  const [a, b] = [slopeAt(values, p), slopeAt(values, 1 - p)];
  return [high - low, Math.sqrt((p * (1 - p) * (a * a + b * b) - 2 * p * p * a * b) / values.length)];
}

/** The statistics of a method's errors, by name. For a `loss`, the errors are distances. */
export function errorStatistics(errors: Float64Array, loss?: string): Record<string, Estimate> {
  const centre = mean(errors);
  const sizes = errors.map(Math.abs);
  const measure = loss ? loss[0].toUpperCase() + loss.slice(1) : "Bias";
  return {
    [`mean${measure}`]: meanOf(errors),
    [`median${measure}`]: medianOf(errors),
    standardDeviation: rootMeanOf(
      errors.map((error) => (error - centre) ** 2),
      errors.length / (errors.length - 1),
    ),
    rmse: rootMeanOf(errors.map((error) => error * error)),
    ...(!loss && { meanAbsoluteError: meanOf(sizes), medianAbsoluteError: medianOf(sizes) }),
    quartileRange: rangeOf(errors, 0.25),
    decileRange: rangeOf(errors, 0.1),
  };
}

export function rateOf(hits: number, count: number): Estimate {
  const rate = hits / count;
  return [rate, Math.sqrt((rate * (1 - rate)) / count)];
}
