import { createRandom } from "@shockwise/distributions";

/** ARCH and GARCH coefficients for (11, 12, 22). Variances are 1, and the covariance is 0.24. */
export const designs = {
  strong: { a: [0.2, 0.14, 0.1], b: [0.1, 0.1, 0.85] },
  paper: { a: [0.1, 0.1, 0.2], b: [0.8, 0.7, 0.7] },
  ridge: { a: [0.1, 0.1, 0.1], b: [0.8, 0.8, 0.8] },
  constant: { a: [0, 0, 0], b: [0, 0, 0] },
  constantCovariance: { a: [0, 0, 0.15], b: [0, 0, 0.75] },
};

/** y2 = x + e2 and y1 = x + y2 + e1. */
export function simulate({ a, b }, length, seed) {
  const random = createRandom(seed);
  const means = [1, 0.24, 1];
  let h = means;
  const [y1, y2, x] = [0, 1, 2].map(() => new Float64Array(length));
  for (let t = 0; t < length; t++) {
    const e2 = Math.sqrt(h[2]) * random.normal();
    const e1 = (h[1] / h[2]) * e2 + Math.sqrt(h[0] - h[1] ** 2 / h[2]) * random.normal();
    h = [e1 * e1, e1 * e2, e2 * e2].map((z, i) => means[i] * (1 - a[i] - b[i]) + a[i] * z + b[i] * h[i]);
    x[t] = random.normal();
    y2[t] = x[t] + e2;
    y1[t] = x[t] + y2[t] + e1;
  }
  return { y1, y2, x };
}
