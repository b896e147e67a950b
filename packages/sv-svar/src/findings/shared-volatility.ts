import { correlation } from "@shockwise/distributions";
import { column, type Matrix } from "@shockwise/linalg";

/** The ratio counts as moving at the one-sided 5% level. */
const criticalValue = 1.645;
const leastCorrelation = 0.6;
/** How fast the test forgets earlier dates. */
const memory = 0.9;

/**
 * A standard normal statistic, large when the ratio of two shocks' variances moves. Under a constant ratio the direction
 * of the pair is drawn afresh at each date. This is its autocorrelation, which is the same for every rotation of the pair.
 */
export function ratioStatistic(first: Float64Array, second: Float64Array): number {
  const directions = [...first.keys()]
    .filter((t) => first[t] !== 0 || second[t] !== 0)
    .map((t) => 2 * Math.atan2(second[t], first[t]));
  const [cosines, sines] = [Math.cos, Math.sin].map((wave) => {
    const values = directions.map((angle) => wave(angle));
    const average = values.reduce((a, b) => a + b) / values.length;
    return values.map((value) => value - average);
  });
  let [pastCosine, pastSine, sum, squares] = [0, 0, 0, 0];
  for (let t = 0; t < directions.length; t++) {
    const product = cosines[t] * pastCosine + sines[t] * pastSine;
    sum += product;
    squares += product ** 2;
    pastCosine = memory * pastCosine + cosines[t];
    pastSine = memory * pastSine + sines[t];
  }
  return sum / Math.sqrt(squares);
}

/**
 * Whether two shocks seem to share one volatility: their log variances move together, and nothing shows that the ratio
 * moves. Then neither variance is constant, and still any rotation of the two fits as well. Both matrices are T x N.
 */
export function sharesVolatility(shocks: Matrix, logVariances: Matrix, [i, j]: readonly [number, number]): boolean {
  if (!(correlation(column(logVariances, i), column(logVariances, j)) > leastCorrelation)) return false;
  return !(ratioStatistic(column(shocks, i), column(shocks, j)) > criticalValue);
}
