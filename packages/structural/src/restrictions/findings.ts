import { type Findings, labelledArray, quoteList, type Verdict } from "@shockwise/core";
import { cellKey, describeRestrictions, ofKind, type Restrictions } from "./conditions";
import { layOut, type ShockLayout } from "./sampling/layout";
import type { SetDrawing } from "./sampling/set";

function signsOf({ signed }: ShockLayout): Map<string, number> {
  const key = (condition: (typeof conditions)[number]) =>
    "cell" in condition ? cellKey(condition.cell) : `${condition.date}`;
  const conditions = ofKind(signed, "sign", "shock-sign");
  return new Map(conditions.map((condition) => [key(condition), condition.sign]));
}

/** Whether signs are all that sets two shocks apart, and one shock, or its reverse, could have those of both. */
function overlap(a: ShockLayout, b: ShockLayout): boolean {
  const zerosOf = ({ zeros }: ShockLayout): string => `${zeros.map(({ cell }) => cellKey(cell)).sort()}`;
  if (zerosOf(a) !== zerosOf(b) || a.unsigned.length + b.unsigned.length > 0) return false;
  const other = signsOf(b);
  const products = [...signsOf(a)].map(([key, sign]) => sign * (other.get(key) ?? 0));
  return !(products.includes(1) && products.includes(-1));
}

function verdictOf(restrictions: Restrictions, n: number, reading: string, evidence: string[]): Verdict {
  const layout = layOut(restrictions);
  if (layout.every(({ zeros }, before) => zeros.length === n - 1 - before)) {
    return { status: "assumed", summary: "The shocks rest on your zeros, which fix them exactly.", evidence };
  }
  const summary = `The restrictions identify a set of models, not one. ${reading}`;
  const confused = layout.filter((a) => layout.some((b) => a !== b && overlap(a, b)));
  if (confused.length === 0) return { status: "assumed", summary, evidence };
  const names = quoteList(confused.map(({ shock }) => restrictions.shockNames[shock]));
  return {
    status: "weak",
    summary: `One shock could meet the restrictions of two of ${names}, so they do not tell those apart. Add a sign on which they agree and one on which they differ.`,
    evidence: [summary, ...evidence],
  };
}

function orderNotes(restrictions: Restrictions, n: number): string[] {
  const layout = layOut(restrictions);
  const isFree = layout.some(({ zeros }, before) => zeros.length < n - 1 - before);
  const names = layout.flatMap(({ shock, zeros }) => (zeros.length > 0 ? restrictions.shockNames[shock] : []));
  if (names.length < 2 || !isFree) return [];
  return [
    `The shocks with zeros are drawn in the order ${quoteList(names)}. Another order weighs the same models differently.`,
  ];
}

/** What a fit under restrictions on `n` variables says of them. */
export function restrictionFindings(
  restrictions: Restrictions,
  n: number,
  drawing: SetDrawing & {
    /** From `failureShares`. */
    failures: Float64Array;
    /** A sentence on how to read the line and the bands. */
    reading: string;
    /** Whether weights undo the order in which shocks are drawn. */
    isOrderFree?: boolean;
  },
): Findings {
  const { method, acceptance, failures, reading } = drawing;
  const worst = failures.indexOf(Math.max(...failures));
  const share =
    acceptance >= 0.001
      ? `${Number((100 * acceptance).toPrecision(2))}%`
      : `1 in ${Number((1 / acceptance).toPrecision(1))
          .toExponential()
          .replace("+", "")}`;
  const evidence = [
    `Of random models, about ${share} meet the restrictions.${method === "slice" ? " A slice sampler drew them." : ""}`,
    ...(failures[worst] > 0
      ? [
          `The one that rejects most, ${Math.round(100 * failures[worst])}% of them, is ${describeRestrictions(restrictions, [worst])}.`,
        ]
      : []),
  ];
  const labels = { restriction: restrictions.rows.map(({ name, words }) => `${name}: ${words}`) };
  const rejections = labelledArray(labels, failures, {
    title: "What each restriction rejects",
    description:
      "The share of random models that fail it, with each shock turned the way that fits better. Zeros are built in.",
    figure: { kind: "table", x: "restriction" },
  });
  return {
    verdict: verdictOf(restrictions, n, reading, evidence),
    statistics: { acceptanceRate: acceptance },
    arrays: { rejections },
    notes: drawing.isOrderFree ? [] : orderNotes(restrictions, n),
  };
}
