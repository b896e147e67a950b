/** One line of the table. Times are seconds for the same work. */
export interface Measurement {
  task: string;
  ours: number;
  /** Absent when there is nothing to compare with, or the peer is not installed. */
  baseline?: { name: string; seconds: number };
  /** The ratio that we aim for. */
  target?: number;
  /** The evidence that both sides computed the same thing, or any other finding. */
  note?: string;
}

export interface BenchmarkContext {
  /** A folder of real data files, from `--data`. A job simulates data of the same size when its file is not there. */
  dataFolder?: string;
}

/** The default export of each file in `jobs/`. It throws if the two sides disagree. */
export type Benchmark = (context: BenchmarkContext) => Promise<Measurement[]>;

/** Throws unless `gap` is within `tolerance`, and otherwise describes it for the table. */
export function requireAgreement(what: string, gap: number, tolerance: number): string {
  if (!(gap <= tolerance)) throw new Error(`The two sides disagree: ${what} is ${gap}, over ${tolerance}`);
  return `${what} ${gap.toPrecision(2)}`;
}
