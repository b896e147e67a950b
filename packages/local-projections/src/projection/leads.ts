import { requireRoomFor } from "@shockwise/core";
import type { Variable } from "@shockwise/regression";
import type { Shortfall } from "./bias";
import type { Design } from "./design";

/** A column that is followed from t to t + h. */
export interface Path extends Variable {
  /** How often it is summed over those dates: once for a cumulated column or a long difference, and twice for both. */
  sums: number;
}

function addMultiple(target: Float64Array, multiple: number, source: Float64Array): void {
  for (let t = 0; t < target.length; t++) target[t] += multiple * source[t];
}

/** Four at a time, which spares three passes over the target. */
function addEarlier(leads: Float64Array[], h: number, shortfall: Shortfall): void {
  const target = leads[h];
  let j = 1;
  for (; j + 3 <= h; j += 4) {
    const [a, b, c, d] = [leads[h - j], leads[h - j - 1], leads[h - j - 2], leads[h - j - 3]];
    const [p, q, r, s] = [shortfall(h, j), shortfall(h, j + 1), shortfall(h, j + 2), shortfall(h, j + 3)];
    for (let t = 0; t < target.length - h; t++) target[t] += p * a[t] + q * b[t] + r * c[t] + s * d[t];
  }
  for (; j <= h; j++) addMultiple(target, shortfall(h, j), leads[h - j]);
}

/**
 * For each horizon, a column by date t: the path at t + h, or its sum. A response is linear in its outcome, so adding
 * a share of the earlier outcomes corrects its bias, and errors and tests then allow for the correction by themselves.
 */
export function leadsOf({ values, sums }: Path, horizon: number, shortfall?: Shortfall): Float64Array[] {
  requireRoomFor(4 * values.length * (horizon + 1), "The projections", `Lower "horizon".`, "horizon");
  const leads = Array.from({ length: horizon + 1 }, (_, h) => {
    const lead = new Float64Array(values.length).fill(Number.NaN);
    lead.set(values.subarray(h));
    return lead;
  });
  for (let pass = 0; pass < sums; pass++) for (let h = 1; h <= horizon; h++) addMultiple(leads[h], 1, leads[h - 1]);
  if (!shortfall) return leads;
  for (let h = 1; h <= horizon; h++) addEarlier(leads, h, shortfall);
  return leads;
}

/** The outcome of each horizon's regression. With states, each row takes the corrections at its states' weights. */
export function outcomesOf(path: Path, { rows, states }: Design, corrections: readonly Shortfall[]): Float64Array[] {
  const low = leadsOf(path, rows.length - 1, corrections.at(0));
  if (!states || corrections.length === 0) return low;
  const high = leadsOf(path, rows.length - 1, corrections[1]);
  const weights = states.weights[1].values;
  return low.map((lead, h) => lead.map((value, t) => value + weights[t] * (high[h][t] - value)));
}
