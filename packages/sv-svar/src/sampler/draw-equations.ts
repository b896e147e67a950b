import { InputError } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { cholesky, gram, selectColumns } from "@shockwise/linalg";
import {
  createInversion,
  drawStructuralRows,
  type EquationSpace,
  pairsOf,
  rotateTwins,
  StructuralEquation,
  twinEquations,
} from "@shockwise/structural";
import { type Model, range, type State } from "../model";

/** Draws A0 with the coefficients integrated out, and then the coefficients, given every shock's variances. */
export function createEquationDraw(model: Model): (state: State, random: Random) => void {
  const { size, regressors, data } = model;
  const equations = range(size).map((n) => new StructuralEquation(model, n));
  const columns = equations.map((equation) =>
    equation.freeCount === size ? data : selectColumns(data, [...equation.columns]),
  );
  const space: EquationSpace = {
    model,
    equations,
    twinPairs: twinEquations(model).flatMap(pairsOf),
    inversion: createInversion(model),
    vectors: range(4).map(() => new Float64Array(data.cols)),
  };

  function factor({ index, factor, diagonal }: StructuralEquation, precisions: Float64Array): void {
    gram(columns[index], precisions, factor);
    for (let j = 0; j < factor.cols; j++) factor.data[j * (factor.cols + 1)] += diagonal[j];
    if (cholesky(factor, factor)) return;
    throw new InputError(
      "The sampler lost all precision: over some dates, a series is almost an exact function of the others and the lags.",
      "Use fewer lags, or exclude a stretch in which a series does not move.",
    );
  }

  return (state, random) => {
    for (const equation of equations) factor(equation, state.volatilities[equation.index].precisions);
    drawStructuralRows(space, state, random);
    rotateTwins(space, state, random);
    const [white] = space.vectors;
    for (const equation of equations) {
      for (let j = 0; j < regressors; j++) white[j] = random.normal();
      equation.setCoefficients(white, state.rows);
    }
  };
}
