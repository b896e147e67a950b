import { quantiles, standardDeviation } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import { DrawTable } from "../bands/draw-table";
import type { Dynamics } from "../dynamics/lag-polynomial";
import { impulseResponses } from "../dynamics/responses";

/** The medians and spreads come from so many numbers at most. */
const numbersHeld = 4e6;
const fewestModels = 100;

/**
 * Fry and Pagan's median target: of a set of impact matrices, the one whose responses are nearest the pointwise medians
 * at all horizons, in units of their spread. The medians themselves belong to no model.
 */
export function medianTarget(dynamics: Dynamics, set: readonly Matrix[], horizon: number): Matrix {
  const responses = new Float64Array((horizon + 1) * set[0].data.length);
  const sampled = set.slice(0, Math.max(fewestModels, Math.floor(numbersHeld / responses.length)));
  const table = new DrawTable(responses.length, sampled.length, "horizon");
  for (const impact of sampled) table.add(impulseResponses(dynamics, impact, horizon, responses));
  const medians = responses.map((_, cell) => quantiles(table.cell(cell), [0.5])[0]);
  // A response that is restricted to zero has a spread of rounding error alone.
  const spreads = responses.map((_, cell) => standardDeviation(table.cell(cell)));
  const size = set[0].data.length;
  const weights = spreads.map((spread, cell) =>
    spread > 1e-10 * (spreads[cell + size] ?? spreads[cell - size] ?? 0) ? spread ** -2 : 0,
  );
  const distances = set.map((impact) => {
    impulseResponses(dynamics, impact, horizon, responses);
    let sum = 0;
    for (let cell = 0; cell < responses.length; cell++) sum += weights[cell] * (responses[cell] - medians[cell]) ** 2;
    return sum;
  });
  return set[distances.reduce((best, distance, m) => (distance < distances[best] ? m : best), 0)];
}
