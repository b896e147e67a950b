import { type Findings, fTest, InputError, labelledArray, quoteList, type Test } from "@shockwise/core";
import { dot, findCollinearity, fromColumns, fromRows, type Matrix, multiplyVector } from "@shockwise/linalg";
import { sandwichProduct } from "@shockwise/linalg/internal";
import type { ErrorModel } from "@shockwise/regression";
import { canWeigh, quadraticForm } from "@shockwise/regression";
import { parseRestriction, type Restriction } from "./parse-restriction";

export interface Estimates {
  names: string[];
  coefficients: Float64Array;
  covariance: Matrix;
  df: number;
}

/** Leaves out those that follow from the others, and refuses those that contradict them. */
function independent(all: readonly Restriction[], texts: readonly string[]): Restriction[] {
  const isRedundant = (columns: ArrayLike<number>[]): boolean => findCollinearity(fromColumns(columns)) !== null;
  const kept: Restriction[] = [];
  for (const restriction of all) {
    const wider = [...kept, restriction];
    if (!isRedundant(wider.map(({ weights }) => weights))) kept.push(restriction);
    else if (!isRedundant(wider.map(({ weights, value }) => [...weights, value]))) {
      const problem = `The restrictions ${quoteList(texts)} cannot all hold at once.`;
      throw new InputError(problem, "Test them in separate fits.", { option: "restrictions" });
    }
  }
  return kept;
}

/** A Wald test of each restriction, and of all together. */
export function restrictionFindings(texts: readonly string[], estimates: Estimates, errors: ErrorModel): Findings {
  if (texts.length === 0) return {};
  const { names, coefficients, covariance, df } = estimates;
  const gapOf = ({ weights, value }: Restriction): number => dot(weights, coefficients) - value;
  const test = (head: Test, kept: Restriction[]): Test => {
    const spread = sandwichProduct(fromRows(kept.map(({ weights }) => weights)), covariance);
    const wald = canWeigh(errors, kept.length) ? quadraticForm(fromColumns([kept.map(gapOf)]), spread) : Number.NaN;
    return fTest(head, { statistic: wald / kept.length, df: [kept.length, df] });
  };
  const parsed = texts.map((text) => parseRestriction(text, names));
  const tests = texts.map((text, i) =>
    test({ name: "restriction", subject: text, hypothesis: "The restriction holds" }, independent(parsed[i], [text])),
  );
  const joint = { name: "joint-restrictions", hypothesis: "All the restrictions hold" };
  if (texts.length > 1) tests.push(test(joint, independent(parsed.flat(), texts)));

  const restriction = texts.filter((_, i) => parsed[i].length === 1);
  const single = parsed.filter((parts) => parts.length === 1).flat();
  const table = labelledArray({ restriction }, single.map(gapOf), {
    title: "Restrictions",
    description: "The left side less the right.",
    prominence: "headline",
    stdErrors: single.map(({ weights }) => Math.sqrt(dot(weights, multiplyVector(covariance, weights)))),
  });
  return { tests, arrays: single.length > 0 ? { restrictions: table } : {} };
}
