/** A diagonal GARCH(1,1) of two errors (equation 11). Each list is for the elements 11, 12 and 22. */
export interface Process {
  omega: readonly number[];
  a: readonly number[];
  b: readonly number[];
  /** The covariance in the first period. */
  start: readonly number[];
}

/** Estimated dynamics may stray from positive definiteness on a path that they were not fitted to. */
const LEAST_OWN_SHARE = 1e-4;

/** The Cholesky factor of H, with the regressor's error first. */
export interface Factor {
  regressorSd: number;
  /** Of the outcome's error on the regressor's. */
  slope: number;
  ownSd: number;
}

/** Runs the process for `length` periods. `errorsAt` gives each period's two errors, once it knows their covariance. */
export function runProcess(
  { omega, a, b, start }: Process,
  length: number,
  errorsAt: (t: number, factor: Factor) => readonly [number, number],
): [Float64Array, Float64Array] {
  const [first, second] = [new Float64Array(length), new Float64Array(length)];
  let h = start;
  for (let t = 0; t < length; t++) {
    const slope = h[1] / h[2];
    const ownSd = Math.sqrt(Math.max(h[0] - slope * h[1], LEAST_OWN_SHARE * h[0]));
    [first[t], second[t]] = errorsAt(t, { regressorSd: Math.sqrt(h[2]), slope, ownSd });
    const products = [first[t] * first[t], first[t] * second[t], second[t] * second[t]];
    h = h.map((value, k) => omega[k] + a[k] * products[k] + b[k] * value);
  }
  return [first, second];
}

/** The outcome's and the regressor's errors, from pairs of uncorrelated innovations of unit variance. */
export function drawErrors(
  process: Process,
  length: number,
  innovations: () => readonly [number, number],
): [Float64Array, Float64Array] {
  return runProcess(process, length, (_, { regressorSd, slope, ownSd }) => {
    const [own, shared] = innovations();
    return [slope * regressorSd * shared + ownSd * own, regressorSd * shared];
  });
}
