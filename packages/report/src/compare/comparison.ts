import type { Result } from "@shockwise/core";

/** One fit: a result, or a variant of a robustness check. */
export interface Fit
  extends Pick<Result, "sample" | "verdict" | "parameters" | "confidenceSets" | "statistics" | "tests" | "warnings"> {
  name: string;
  /** The coverage of its parameters' intervals. */
  level?: number;
  medians: boolean;
  failure?: string;
}

/** A missing number is NaN, and an unbounded end is infinite. */
export interface Estimate {
  value: number;
  error: number;
  lower: number;
  upper: number;
  pValue: number;
}

export interface Entry {
  stubs: string[];
  /** One for each column, unless that fit lacks it. */
  cells: (Estimate | undefined)[];
  /** The size of which two digits must show. */
  scale: number;
}

/** A row under the estimates, such as the number of observations. */
export interface Footer {
  name: string;
  values: (number | string | undefined)[];
  format(value: number): string;
}

/** A table for a paper, with its numbers still numbers. */
export interface Comparison {
  title: string;
  stubHeadings: string[];
  headings: string[];
  entries: Entry[];
  footers: Footer[];
  /** The coverage of the intervals in each column. */
  levels: (number | undefined)[];
  notes: string[];
}
