import type { ReducedForm, Resampling } from "@shockwise/core";
import { joinColumns, type Matrix, outerProduct, zeros } from "@shockwise/linalg";
import { structuralShocks } from "@shockwise/structural";
import { variancePaths } from "./variance-paths";

/**
 * Shuffled blocks would break up the slow changes in volatility that identify the shocks. So the blocks are of shocks
 * divided by their volatility, which is then put back date by date. Dividing also evens out the blocks' sizes, so the
 * plain shocks are drawn alongside, and each new shock takes its overall size from them.
 */
export function keepVolatility(model: ReducedForm, impact: Matrix, bandwidth: number): Resampling {
  const plain = structuralShocks(model, impact);
  const { rows, cols: n } = plain;
  const sds = variancePaths(plain, bandwidth).data.map(Math.sqrt);
  const standardised = { ...plain, data: plain.data.map((shock, cell) => shock / sds[cell]) };
  const [shocks, residuals] = [zeros(rows, n), zeros(rows, n)];

  function toResiduals({ data: drawn }: Matrix): Matrix {
    for (let j = 0; j < n; j++) {
      let squares = 0;
      let plainSquares = 0;
      for (let t = 0; t < rows; t++) {
        const shock = sds[t * n + j] * drawn[2 * t * n + j];
        shocks.data[t * n + j] = shock;
        squares += shock * shock;
        plainSquares += drawn[(2 * t + 1) * n + j] ** 2;
      }
      const factor = Math.sqrt(plainSquares / squares);
      for (let t = 0; t < rows; t++) shocks.data[t * n + j] *= factor;
    }
    return outerProduct(shocks, impact, residuals);
  }
  return { innovations: { values: joinColumns(standardised, plain), toResiduals } };
}
