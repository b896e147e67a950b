import type { Random } from "@shockwise/distributions";
import { outerProduct } from "@shockwise/linalg";
import type { Parameters } from "../model/model";
import type { Workspace } from "./workspace";

/** Equation 17, and the shocks that follow. */
export function drawCoefficients(
  { model, equations, vectors, shocks }: Workspace,
  { rows }: Parameters,
  random: Random,
): void {
  const [white] = vectors;
  for (const equation of equations) {
    for (let j = 0; j < model.regressors; j++) white[j] = random.normal();
    equation.setCoefficients(white, rows);
  }
  outerProduct(model.data, rows, shocks);
}
