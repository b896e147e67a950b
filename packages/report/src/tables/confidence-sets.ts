import type { ConfidenceSet, Result } from "@shockwise/core";
import { decimalsFor, formatNumber } from "../text/numbers";
import { cutNote, percent } from "../text/words";
import { fromColumns, type Table, type TableLimits } from "./table";

export function describeSet({ intervals }: ConfidenceSet): string {
  if (intervals.length === 0) return "empty";
  // Enough digits to tell neighbouring ends apart.
  const ends = intervals.flatMap(({ lower, upper }) => [lower, upper]).filter((end) => end !== undefined);
  const narrow = decimalsFor(Math.min(...ends.slice(1).map((end, i) => Math.abs(end - ends[i]) || Infinity)), 2);
  const format = (end: number) => formatNumber(end, narrow > decimalsFor(end, 3) ? narrow : Number.NaN);
  const pieces = intervals.map(({ lower, upper }) => {
    return `${lower === undefined ? "(-∞" : `[${format(lower)}`}, ${upper === undefined ? "∞)" : `${format(upper)}]`}`;
  });
  return pieces.join(" ∪ ");
}

function isUnbounded({ intervals }: ConfidenceSet): boolean {
  return intervals.some(({ lower, upper }) => lower === undefined || upper === undefined);
}

export function confidenceSetTables(result: Result, limits: TableLimits): Table[] {
  const all = result.confidenceSets ?? [];
  const sets = all.slice(0, limits.rows);
  if (sets.length === 0) return [];
  const notes = cutNote(sets.length, all.length, "sets");
  if (sets.some(isUnbounded)) notes.push("An unbounded set means that the data cannot rule out values of any size.");
  if (sets.some((set) => set.intervals.length === 0))
    notes.push("An empty set means that the data reject every value.");
  const content = fromColumns([
    { heading: "", numeric: false, cells: sets.map((set) => set.parameter) },
    { heading: "Method", numeric: false, cells: sets.map((set) => set.method) },
    { heading: "Level", numeric: true, cells: sets.map((set) => percent(set.level)) },
    { heading: "Set", numeric: true, cells: sets.map(describeSet) },
  ]);
  return [{ source: "confidence-sets", title: "Confidence sets", ...content, notes, cut: sets.length < all.length }];
}
