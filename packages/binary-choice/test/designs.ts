import { createRandom } from "@shockwise/distributions";

/** Yang's design: gamma1 = 0.5 and rho = -0.6, with log variances alpha x for y2 and alpha1 x for the choice. */
export function simulate(
  length,
  seed,
  { alpha = 0.9, alpha1 = 0, rho = -0.6, logistic = false, special = 0, logVariance } = {},
) {
  const random = createRandom(seed);
  const [y1, y2, x, v] = [0, 1, 2, 3].map(() => new Float64Array(length));
  for (let i = 0; i < length; i++) {
    x[i] = random.normal();
    v[i] = 5 + random.normal();
    const e2 = random.normal();
    const own = logistic ? Math.log(1 / random.uniform() - 1) : random.normal();
    y2[i] = 0.1 + 0.2 * x[i] + Math.exp((logVariance?.(x[i]) ?? alpha * x[i]) / 2) * e2;
    const e1 = Math.exp((alpha1 * x[i]) / 2) * (rho * e2 + Math.sqrt(1 - rho ** 2) * own);
    y1[i] = Number(0.3 + 0.4 * x[i] + 0.5 * y2[i] + special * (v[i] - 5) + e1 > 0);
  }
  return { y1, y2, x, v };
}

export const model = { y: "y1", endogenous: "y2", exogenous: ["x"] };

export const parameter = (result, name) => result.parameters.find((row) => row.name === name);
