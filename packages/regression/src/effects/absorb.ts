import { type Groups, groupSums } from "../fit/groups";
import { otherEffectsRemover } from "./other-effects";

/**
 * Gives a function that returns a column's residuals on the dummies of every set, by weighted least squares. No dummy is
 * formed, and the time is linear in the rows.
 */
export function createAbsorber(
  sets: readonly Groups[],
  weights?: Float64Array,
): (values: Float64Array) => Float64Array {
  const [largest, ...others] = sets.toSorted((a, b) => b.count - a.count);
  const { codes } = largest;
  const totals = groupSums(largest, weights);
  const means = new Float64Array(largest.count);
  const removeMeans = (values: Float64Array): void => {
    means.fill(0);
    for (let i = 0; i < values.length; i++) means[codes[i]] += weights ? weights[i] * values[i] : values[i];
    for (let g = 0; g < means.length; g++) means[g] /= totals[g];
    for (let i = 0; i < values.length; i++) values[i] -= means[codes[i]];
  };
  const removeOthers = others.length > 0 ? otherEffectsRemover(largest, others, weights) : undefined;
  return (column) => {
    const values = column.slice();
    // The second pass removes the rounding that large means leave, on which the iterations would stall.
    removeMeans(values);
    removeMeans(values);
    if (removeOthers) {
      removeOthers(values);
      removeMeans(values);
    }
    return values;
  };
}
