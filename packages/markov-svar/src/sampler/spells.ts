import { chiSquaredQuantile, type Random } from "@shockwise/distributions";
import { cholesky, gram, solveLower, transpose } from "@shockwise/linalg";
import { observationsOf } from "@shockwise/structural";
import type { Model } from "../model/model";
import { pick } from "../regimes/pick";

/** The dates from `from` to before `to`, in which two regimes are to trade places. */
export interface Spell {
  from: number;
  to: number;
  regimes: [number, number];
}

/** The chance that a spell takes in one more date. Later dates have the outlier as a lag, and often share its regime. */
const growth = { earlier: 0.1, later: 0.55 };
/** A normal sample has a date that counts as an outlier with this probability. */
const outlierChance = 0.001;

/** Each outlier's squared Mahalanobis distance from the VAR of constant variance, and zero for other dates. */
export function outlierDistances(model: Model): Float64Array {
  const { data, precision, regressors, size } = model;
  const sums = new Float64Array(data.rows);
  const products = gram(data);
  for (let j = 0; j < data.cols; j++) products.data[j * (data.cols + 1)] += precision.data[j];
  const factor = cholesky(products);
  if (!factor) return sums;
  const dates = observationsOf(model);
  const white = solveLower(factor, transpose(data)).data;
  for (let cell = regressors * data.rows; cell < white.length; cell++)
    sums[cell % data.rows] += dates * white[cell] ** 2;
  const limit = chiSquaredQuantile(1 - outlierChance / dates, size);
  return sums.map((distance) => (distance > limit ? distance : 0));
}

/** A spell around a date drawn by `weights`. It ignores the chain's state, so a swap is as likely as its reverse. */
export function drawSpell(weights: Float64Array, regimes: number, random: Random): Spell {
  let from = pick(
    weights,
    weights.reduce((a, b) => a + b),
    random,
  );
  let to = from + 1;
  while (from > 0 && random.uniform() < growth.earlier) from--;
  while (to < weights.length && random.uniform() < growth.later) to++;
  const first = random.integer(regimes);
  return { from, to, regimes: [first, (first + 1 + random.integer(regimes - 1)) % regimes] };
}
