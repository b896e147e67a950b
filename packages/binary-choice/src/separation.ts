import { InputError, quote, quoteList } from "@shockwise/core";
import { standardDeviation } from "@shockwise/distributions";
import { type Matrix, multiplyVector } from "@shockwise/linalg";
import { unitBasis } from "@shockwise/linalg/internal";
import { columnsOf } from "./columns";
import { links } from "./links";
import { fitSingleIndex, type IndexFit } from "./single-index";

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

function separation(culprits: readonly string[], outcome: string): InputError {
  const subject = culprits.length === 1 ? `Column ${quote(culprits[0])}` : `A combination of ${quoteList(culprits)}`;
  return new InputError(
    `${subject} predicts ${quote(outcome)} perfectly in some or all rows. With perfect separation no finite estimate exists.`,
    `Leave out ${culprits.length === 1 ? "the column" : "one of the columns"}, or the rows that are predicted perfectly.`,
    { column: culprits[0] },
  );
}

/**
 * Refuses complete and quasi-complete separation, and returns the ordinary probit on the regressors' unit basis that
 * shows there to be none. The first regressor is the constant.
 */
export function requireOverlap(
  regressors: Matrix,
  signs: Float64Array,
  names: readonly string[],
  outcome: string,
): IndexFit {
  const columns = columnsOf(regressors);
  const alone = columns.findIndex((values, j) => j > 0 && splitsAlone(values, signs));
  if (alone > 0) throw separation([names[alone]], outcome);
  const { basis, toOriginal } = unitBasis(regressors);
  const probit = fitSingleIndex(basis, signs, links.probit);
  if (!probit.separating) return probit;
  const sizes = multiplyVector(toOriginal, probit.separating).map(
    (b, j) => Math.abs(b) * standardDeviation(columns[j]),
  );
  const culprits = names.filter((_, j) => j > 0 && sizes[j] > 1e-4 * Math.max(...sizes));
  if (culprits.length === 0) return probit;
  throw separation(culprits, outcome);
}
