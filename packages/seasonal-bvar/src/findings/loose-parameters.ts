import { fromColumns, gram, inverse, symmetricEigen } from "@shockwise/linalg";
import { averageVariance, type Model, type Parameters, range } from "../model/model";
import { structuralMatrix } from "../model/structure";

const flat = 1e-12;
const involved = 1e-8;

/**
 * The parameters that can move without changing the likelihood: the local rank condition. A change in Psi is E Psi,
 * for shocks of unit variance. The data never see E's diagonal, and they see only E_ij + E_ji for a pair of shocks
 * whose variances move in proportion.
 */
export function looseParameters(
  model: Model,
  draw: Parameters,
  isSeparated: (i: number, j: number) => boolean,
): number[] {
  const { size, structure } = model;
  const all = range(structure.priors.length);
  const effects = inverse(structuralMatrix(structure, draw.eta));
  if (!effects || size === 1 || all.length === 0) return all;
  const deviations = range(size).map((k) => Math.sqrt(averageVariance(model, draw, k)));
  const seen = all.map((parameter) => {
    const change = new Float64Array(size * size);
    for (const { cell, sign } of structure.slots.filter((slot) => slot.parameter === parameter)) {
      const [i, variable] = [Math.floor(cell / size), cell % size];
      for (let j = 0; j < size; j++) {
        change[i * size + j] += (sign * effects.data[variable * size + j] * deviations[j]) / deviations[i];
      }
    }
    const length = Math.hypot(...change);
    return range(size).flatMap((j) =>
      range(j).flatMap((i) => {
        const [above, below] = [change[i * size + j] / length, change[j * size + i] / length];
        return isSeparated(i, j) ? [above, below] : [above + below];
      }),
    );
  });
  const { values, vectors } = symmetricEigen(gram(fromColumns(seen)));
  return all.filter((j) =>
    values.some((value, axis) => value < flat && vectors.data[j * all.length + axis] ** 2 > involved),
  );
}
