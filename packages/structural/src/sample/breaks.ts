import { InputError, type Label, locateDate, type Timeline } from "@shockwise/core";

/** Regimes that follow each other at known dates. */
export interface BreakRegimes {
  /** The regime of each date, from 0. */
  path: Int32Array;
  /** Each regime's first and last date, in words. */
  spans: string[];
}

/** Reads the option `breaks`, whose dates are each the first of a new regime. */
export function regimesFromBreaks(timeline: Timeline, breaks: readonly Label[] = []): BreakRegimes {
  const { labels } = timeline;
  const starts = [0, ...breaks.map((date) => locateDate(timeline, date, "breaks"))];
  const empty = starts.findIndex((start, m) => m > 0 && start <= starts[m - 1]);
  if (empty > 0) {
    throw new InputError(
      `The break at ${breaks[empty - 1]} leaves regime ${empty} with no dates.`,
      `Give different dates in rising order, after ${labels[0]}. Each is the first of a new regime.`,
      { option: "breaks" },
    );
  }
  return {
    path: Int32Array.from(labels, (_, t) => starts.findLastIndex((start) => start <= t)),
    spans: starts.map((start, m) => `${labels[start]} to ${labels[(starts[m + 1] ?? labels.length) - 1]}`),
  };
}
