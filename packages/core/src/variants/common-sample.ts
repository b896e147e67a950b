import { rowLabel } from "../frame/rows";
import type { Label, Result, Warning } from "../result/schema";
import { quoteList } from "../wording";
import type { Request } from "./task";

/** A fit that succeeded, with what it was asked. */
export interface Fitted extends Request {
  name: string;
  result: Result;
  /** The dates that it was given. Fits that were given the same end are meant to share it. */
  span: { from?: unknown; to?: unknown };
}

const peersOf = (fit: Fitted, all: readonly Fitted[], end: "from" | "to"): Fitted[] =>
  all.filter(({ span }) => String(span[end]) === String(fit.span[end]));

/**
 * The `from` and `to` that would put a fit on the dates that all its peers cover, or undefined if it is there or has
 * no dates to move. `from` includes the presample, whose length is first taken from `lags` and then from the last try.
 */
export function commonSpan(
  fit: Fitted,
  all: readonly Fitted[],
  isRetry: boolean,
): { from: Label; to: Label } | undefined {
  const { frame, options, result } = fit;
  const rows = new Map(Array.from({ length: frame.rows }, (_, row) => [rowLabel(frame, row), row]));
  const rowOf = (label: unknown): number => rows.get(label as Label) ?? Number.NaN;
  const rowsAt = (end: "from" | "to"): number[] =>
    peersOf(fit, all, end).map((peer) => rowOf(peer.result.sample?.[end]));
  const [first, last] = [Math.max(...rowsAt("from")), Math.min(...rowsAt("to"))];
  const [ownFirst, ownLast] = [rowOf(result.sample?.from), rowOf(result.sample?.to)];
  if (!(first <= last) || (ownFirst === first && ownLast === last)) return undefined;
  const tried = isRetry ? ownFirst - rowOf(options.from) : Number.NaN;
  const presample = Number.isNaN(tried) ? Number(result.statistics.lags ?? result.options.lags) || 0 : tried;
  return { from: rowLabel(frame, Math.max(0, first - presample)), to: rowLabel(frame, last) };
}

/** Says which fits cover other rows than the baseline although they were given its dates. */
export function sampleWarnings(baseline: Fitted, all: readonly Fitted[], wasAsked: boolean): Warning[] {
  const rowsOf = ({ result: { sample } }: Fitted): string =>
    JSON.stringify(sample?.from === undefined ? sample?.observations : [sample.from, sample.to]);
  const others = peersOf(baseline, peersOf(baseline, all, "from"), "to").filter(
    (fit) => rowsOf(fit) !== rowsOf(baseline),
  );
  if (others.length === 0) return [];
  const canAlign = !wasAsked && baseline.result.sample?.from !== undefined;
  return [
    {
      code: "samples-differ",
      message: `The sample of ${quoteList(others.map(({ name }) => name))} is not the baseline's, which may explain part of any difference.`,
      remedy: canAlign
        ? "Add --common-sample to fit them all to the same dates."
        : "To hold it fixed, give data with only the rows that all can use.",
    },
  ];
}
