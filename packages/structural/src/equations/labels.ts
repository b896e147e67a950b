import { cholesky, inverse, type Matrix, outerProduct, selectColumns, selectRows } from "@shockwise/linalg";
import { type Arrangement, arrangeByVariable, matcherTo } from "../labelling/arrangement";
import { matchVariables } from "./matching";
import { type EquationRows, type EquationSystem, range, twinEquations } from "./system";

function arrangeGroup({ order, signs }: Arrangement, group: readonly number[], found: Arrangement): void {
  group.forEach((n, k) => {
    order[n] = group[found.order[k]];
    signs[n] = found.signs[k];
  });
}

/** Twins go by the variable that each moves most, and other equations are positive on their own variable. */
export function conventionalEquations(model: EquationSystem, impact: Matrix): Arrangement {
  const { own } = matchVariables(model.free);
  const structural = inverse(impact) ?? impact;
  const order = range(model.size);
  const labels = { order, signs: order.map((n): number => (structural.data[n * model.size + own[n]] < 0 ? -1 : 1)) };
  const covariance = outerProduct(impact, impact);
  for (const group of twinEquations(model)) {
    const variables = group.map((n) => own[n]);
    const part = (matrix: Matrix, cols: number[]): Matrix => selectRows(selectColumns(matrix, cols), variables);
    arrangeGroup(labels, group, arrangeByVariable(part(impact, group), part(covariance, variables)));
  }
  return labels;
}

/** The function that gives a draw the order and signs that bring its impact matrix closest to `reference`. */
export function equationMatcher(
  model: EquationSystem,
  reference: Matrix,
): (draw: EquationRows, impact: Matrix) => Arrangement {
  const { size, regressors } = model;
  const factor = cholesky(outerProduct(reference, reference));
  if (!factor) throw new RangeError("The reference impact matrix is singular");
  const twins = twinEquations(model);
  const matchers = twins.map((group) => matcherTo(selectColumns(reference, group), factor));
  return ({ rows }, impact) => {
    const order = range(size);
    // Waggoner and Zha's rule for signs, which gives a recursive A0 a positive diagonal.
    const signs = order.map((n): number => {
      let product = 0;
      for (let i = 0; i < size; i++)
        product += rows.data[n * rows.cols + regressors + i] * reference.data[i * size + n];
      return product < 0 ? -1 : 1;
    });
    for (const [g, group] of twins.entries())
      arrangeGroup({ order, signs }, group, matchers[g](selectColumns(impact, group)));
    return { order, signs };
  };
}
