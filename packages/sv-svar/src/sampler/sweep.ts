import type { Random } from "@shockwise/distributions";
import { outerProduct, zeros } from "@shockwise/linalg";
import type { Model, State } from "../model";
import { createEquationDraw } from "./draw-equations";
import { createTailDraw } from "./draw-tails";
import { createVolatilityDraw } from "./draw-volatility";
import { rescaleEquation } from "./rescale";

/** The Gibbs sampler: the equations, and then each shock's tails, volatility and size. */
export function createSweep(model: Model): (state: State, random: Random) => void {
  const { size, data, dfScale } = model;
  const drawEquations = createEquationDraw(model);
  const drawTails = dfScale === undefined ? undefined : createTailDraw(model, dfScale);
  const drawVolatility = createVolatilityDraw(model);
  const shocks = zeros(data.rows, size);
  const squares = new Float64Array(data.rows);

  return (state, random) => {
    const { rows, volatilities } = state;
    drawEquations(state, random);
    const values = outerProduct(data, rows, shocks).data;
    for (let n = 0; n < size; n++) {
      for (let t = 0; t < squares.length; t++) squares[t] = values[t * size + n] * values[t * size + n];
      drawTails?.(volatilities[n], squares, random);
      drawVolatility(volatilities[n], squares, random);
      rescaleEquation(model, state, n, random);
    }
  };
}
