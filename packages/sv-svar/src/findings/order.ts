import { add, type Matrix, scale } from "@shockwise/linalg";
import { type Draws, drawAt, spreadDraws } from "@shockwise/mcmc";
import {
  type Arrangement,
  arrange,
  conventionalEquations,
  createInversion,
  equationMatcher,
  impactOf,
} from "@shockwise/structural";
import type { Model } from "../model";
import { parameterWidth, rowsOf } from "../sampler/layout";

/** Draws whose shocks have one order and sign across all chains. */
export interface Ordered {
  /** The draws without their paths. */
  parameters: Draws;
  /** The draws as they were made, and for each the row that holds each shock. */
  raw: Draws;
  orders: number[][];
  /** The labels of any other rows. */
  label(rows: Matrix): Arrangement;
}

const referenceDraws = 400;
const refinements = 4;

/** Draws are matched to their own average. Sorted one by one, shocks that the data cannot tell apart would seem distinct. */
function commonReference(model: Model, draws: Draws): Matrix {
  const sample = spreadDraws(draws, referenceDraws).map((draw) => ({ rows: rowsOf(model, draw) }));
  const impacts = sample.map((draw) => impactOf(model, draw));
  let reference = impacts[impacts.length - 1];
  for (let pass = 0; pass < refinements; pass++) {
    const match = equationMatcher(model, reference);
    const matched = impacts.map((impact, i) => arrange(impact, match(sample[i], impact)));
    reference = scale(
      matched.reduce((a, b) => add(a, b)),
      1 / matched.length,
    );
  }
  return arrange(reference, conventionalEquations(model, reference));
}

/** The prior treats all equations with the same zeros alike, so relabelling changes no posterior. */
export function orderDraws(model: Model, raw: Draws): Ordered {
  const match = equationMatcher(model, commonReference(model, raw));
  const memory = createInversion(model);
  const label = (rows: Matrix): Arrangement => match({ rows }, impactOf(model, { rows }, memory));
  const kept = parameterWidth(model);
  const width = model.size * kept;
  const parameters = { width, length: raw.length, chains: raw.chains.map(() => new Float64Array(raw.length * width)) };
  const orders = Array.from({ length: raw.length * raw.chains.length }, (_, index) => {
    const rows = rowsOf(model, drawAt(raw, index));
    const { order, signs } = label(rows);
    const out = drawAt(parameters, index);
    for (let n = 0; n < model.size; n++) {
      for (let j = 0; j < kept; j++)
        out[n * kept + j] = (j < model.data.cols ? signs[n] : 1) * rows.data[order[n] * rows.cols + j];
    }
    return order;
  });
  return { parameters, raw, orders, label };
}
