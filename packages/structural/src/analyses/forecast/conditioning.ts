// Waggoner and Zha (1999), with Antolin-Diaz, Petrella and Rubio-Ramirez's (2021) choice of shocks. The future is its
// mean plus M z, where z holds the standardised shocks of every step, and the conditions are R z = r. The driving shocks
// make the smallest move that meets them, given the others, which keep their distribution.
import {
  dot,
  findCollinearity,
  fromColumns,
  fromRows,
  type Matrix,
  multiply,
  multiplyVector,
  outerProduct,
  qr,
  solveLower,
  toColumns,
  toRows,
  transpose,
} from "@shockwise/linalg";
import type { AnalysedDraw } from "../../draws/analysed-draw";
import { impulseResponses } from "../../dynamics/responses";
import { completeImpact } from "../../dynamics/shocks";
import { pathOf } from "../../dynamics/simulate";
import { type Conditions, unmetError } from "./conditions";
import { errorVariances, type ForecastPlan, meanPath, variancesAhead } from "./foresight";
import { read } from "./readings";

/** A smaller share of an effect is a zero of the model, blurred by rounding. */
const noEffect = 1e-10;

/** One draw's scenario. */
export interface Conditioned {
  /** [step, reading]. */
  means: Float64Array;
  deviations: Float64Array;
  /** [step, N]: the expected shocks, in their own standard deviations. */
  shocks: Float64Array;
}

/** The rows of R with zeros for the shocks that do not drive. Throws if those cannot meet the conditions. */
function drivingPart(effects: readonly Float64Array[], n: number, wish: Conditions): Matrix {
  const { conditions, driving } = wish;
  const columns = effects.map((row, k) => {
    const own = row.map((effect, cell) => (!driving || driving.shocks.includes(cell % n) ? effect : 0));
    if (dot(own, own) <= noEffect ** 2 * dot(row, row)) throw unmetError(wish, conditions[k], []);
    return own;
  });
  const part = fromColumns(columns);
  const found = findCollinearity(part, noEffect);
  if (!found) return part;
  throw unmetError(
    wish,
    conditions[found.column],
    found.dependsOn.map((k) => conditions[k]),
  );
}

export function condition(draw: AnalysedDraw, plan: ForecastPlan & Conditions): Conditioned {
  const { conditions, readings, past } = plan;
  const impact = completeImpact(draw.model);
  const [steps, n] = [plan.future.rows, impact.rows];
  const dynamics = { coefficients: draw.model.coefficients, lags: draw.sample.lags };
  const ahead = variancesAhead(draw, plan);
  const sizes = ahead?.data.map(Math.sqrt) ?? new Float64Array(steps * n).fill(1);
  const responses = impulseResponses(dynamics, impact, steps - 1);
  const effects = conditions.map(({ step, variable }) =>
    sizes.map((size, cell) => {
      const lag = step - Math.floor(cell / n);
      return lag < 0 ? 0 : size * responses[(lag * n + variable) * n + (cell % n)];
    }),
  );
  /** M times each of some vectors of shocks, as columns. */
  const effectsOf = (vectors: readonly ArrayLike<number>[]): Matrix =>
    fromColumns(
      vectors.map((z) => {
        const shocks = { rows: steps, cols: n, data: sizes.map((size, cell) => size * z[cell]) };
        return read(readings, pathOf(dynamics, outerProduct(shocks, impact)).data, { variables: n });
      }),
    );

  // With the driving part of R' factored as Q U, the conditions become S z = s, where S is inv(U') R.
  const { q, r } = qr(drivingPart(effects, n, plan));
  const base = meanPath(draw, plan).data;
  const gaps = fromColumns([conditions.map(({ step, variable, value }) => value - base[step * n + variable])]);
  const [s, gain] = [solveLower(transpose(r), gaps).data, effectsOf(toColumns(q))];
  const whole = solveLower(transpose(r), fromRows(effects));
  const overlap = plan.driving ? effectsOf(toRows(whole)) : gain;
  const spread = multiply(gain, outerProduct(whole, whole));

  // The future is then its mean, plus M Q s, plus (M - M Q S) z.
  const shift = multiplyVector(gain, s);
  const means = read(readings, base, { variables: n, past }).map((mean, cell) => mean + shift[cell]);
  const deviations = errorVariances(draw, plan, impact, ahead).map((variance, cell) => {
    let rest = variance;
    for (let k = cell * s.length; k < (cell + 1) * s.length; k++)
      rest += gain.data[k] * (spread.data[k] - 2 * overlap.data[k]);
    return rest > noEffect * variance ? Math.sqrt(rest) : 0;
  });
  for (const { step, variable, value } of conditions) {
    means[step * readings.length + variable] = value;
    deviations[step * readings.length + variable] = 0;
  }
  return { means, deviations, shocks: multiplyVector(q, s) };
}
