import { InputError, quote, quoteList } from "@shockwise/core";
import { standardDeviation } from "@shockwise/distributions";
import { column, type Matrix, multiplyVector } from "@shockwise/linalg";
import { unitBasis } from "@shockwise/linalg/internal";
import { links } from "./links";
import { fitSingleIndex } from "./single-index";

/** Whether some threshold has every 0 on or to one side of it, and every 1 on or to the other. */
function splitsAlone(values: Float64Array, signs: Float64Array): boolean {
  const [lowest, highest] = [Infinity, -Infinity].map((start) => Float64Array.of(start, start));
  for (let i = 0; i < values.length; i++) {
    const side = signs[i] > 0 ? 1 : 0;
    lowest[side] = Math.min(lowest[side], values[i]);
    highest[side] = Math.max(highest[side], values[i]);
  }
  return highest[0] <= lowest[1] || highest[1] <= lowest[0];
}

function separatingColumns(regressors: Matrix, signs: Float64Array): number[] {
  const varying = Array.from({ length: regressors.cols - 1 }, (_, j) => j + 1);
  const alone = varying.find((j) => splitsAlone(column(regressors, j), signs));
  if (alone) return [alone];
  const { basis, toOriginal } = unitBasis(regressors);
  const { separating } = fitSingleIndex(basis, signs, links.probit);
  if (!separating) return [];
  const sizes = multiplyVector(toOriginal, separating).map(
    (b, j) => Math.abs(b) * standardDeviation(column(regressors, j)),
  );
  return varying.filter((j) => sizes[j] > 1e-4 * Math.max(...sizes));
}

/** Refuses complete and quasi-complete separation. The first regressor is the constant. */
export function requireOverlap(
  regressors: Matrix,
  signs: Float64Array,
  names: readonly string[],
  outcome: string,
): void {
  const culprits = separatingColumns(regressors, signs).map((j) => names[j]);
  if (culprits.length === 0) return;
  const subject = culprits.length === 1 ? `Column ${quote(culprits[0])}` : `A combination of ${quoteList(culprits)}`;
  throw new InputError(
    `${subject} predicts ${quote(outcome)} perfectly in some or all rows. With perfect separation no finite estimate exists.`,
    `Leave out ${culprits.length === 1 ? "the column" : "one of the columns"}, or the rows that are predicted perfectly.`,
    { column: culprits[0] },
  );
}
