import { labelledArray } from "@shockwise/core";
import { crossProduct, type Matrix, multiply, subtract } from "@shockwise/linalg";
import * as z from "zod";
import { weightedMean } from "../../bands/drawn";
import { shockWeights } from "../../dynamics/shocks";
import { excludedPositions } from "../../sample/exclusion";
import type { Analysis } from "../analysis";

/** How many numbers the draws may take. */
const numbersHeld = 2e6;

/** Shocks are linear in the data, so a draw keeps only its weights on the variables and on the regressors. */
export const shocksAnalysis: Analysis<object, undefined> = {
  name: "shocks",
  summary: "The structural shocks at each date",
  options: z.strictObject({}),
  describe({ sample, shockNames }) {
    const size = (sample.outcomes.cols + sample.regressors.cols) * shockNames.length;
    return { plan: undefined, size, estimateOnly: true, mostDraws: Math.max(200, Math.floor(numbersHeld / size)) };
  },
  compute({ model }, _, into) {
    const weights = shockWeights(model);
    into.set(weights.data);
    into.set(crossProduct(model.coefficients, weights).data, weights.data.length);
  },
  report({ estimate, draws, weights }, _, { sample, shockNames, regimes = 0 }) {
    const { outcomes, regressors, timeline } = sample;
    const cols = shockNames.length;
    const meanOf = (cell: number): number =>
      estimate?.cell(cell)[0] ?? (draws ? weightedMean(draws.cell(cell), weights) : 0);
    const part = (first: number, rows: number): Matrix => ({
      rows,
      cols,
      data: new Float64Array(rows * cols).map((_, cell) => meanOf(first * cols + cell)),
    });
    const { data } = subtract(
      multiply(outcomes, part(0, outcomes.cols)),
      multiply(regressors, part(outcomes.cols, regressors.cols)),
    );
    for (const t of excludedPositions(sample)) data.fill(0, t * cols, (t + 1) * cols);
    const shocks = labelledArray({ date: timeline.labels, shock: shockNames }, data, {
      title: "Structural shocks",
      description: estimate ? undefined : "Posterior means.",
      figure: {
        kind: "line",
        x: "date",
        reference: 0,
        unit: `standard deviations${regimes > 1 ? " of regime 1" : ""}`,
      },
    });
    return { arrays: { shocks } };
  },
};
