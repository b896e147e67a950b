import type { Random } from "@shockwise/distributions";

/** The model of sections 2 and 3, with all that the exogenous columns decide already worked out for each row. */
export interface RowModel {
  choiceIndex: Float64Array;
  regressorMean: Float64Array;
  regressorLogVariance: Float64Array;
  choiceLogVariance?: Float64Array;
  effect: number;
  rho: number;
  isLogit: boolean;
}

export function drawRows(model: RowModel, random: Random): { choice: Float64Array; regressor: Float64Array } {
  const { choiceIndex, regressorMean, regressorLogVariance, choiceLogVariance, effect, rho, isLogit } = model;
  const regressor = regressorMean.slice();
  const choice = choiceIndex.map((index, i) => {
    const shared = random.normal();
    const own = isLogit ? Math.log(1 / random.uniform() - 1) : random.normal();
    regressor[i] += Math.exp(regressorLogVariance[i] / 2) * shared;
    const error = Math.exp((choiceLogVariance?.[i] ?? 0) / 2) * (rho * shared + Math.sqrt(1 - rho * rho) * own);
    return Number(index + effect * regressor[i] + error > 0);
  });
  return { choice, regressor };
}
