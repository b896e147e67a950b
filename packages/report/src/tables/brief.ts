import type { Label } from "@shockwise/core";
import { reindexArray } from "@shockwise/core/variants";
import type { PeriodName } from "../calendar";
import { sequenceNames } from "../figures/plan";
import type { Exhibit } from "../outline";
import { count } from "../text/words";
import { arrayTable } from "./array-table";
import type { Table, TableLimits } from "./table";

const mostPoints = 6;
/** Points with their intervals that fit side by side on a terminal. */
const mostAcross = 4;
/** A sequence up to this long is printed whole, such as a forecast for three years. */
const shortSequence = 12;
/** Of an array that is also drawn, a terminal gets at most this many lines. */
const mostLines = 12;

/** Horizons that are customary to quote, the most wanted first. */
const customary: Partial<Record<PeriodName, number[]>> = {
  month: [12, 24, 6, 36, 60, 48, 3, 1],
  quarter: [4, 8, 20, 12, 40, 2, 1],
};

/** A few labels of a sequence: its ends, and round horizons or evenly spaced dates between them. */
export function landmarks(labels: readonly Label[], period?: PeriodName, most = mostPoints): Label[] {
  if (labels.length <= most) return [...labels];
  const round = (period && customary[period]) ?? [4, 8, 12, 20, 2, 1];
  const even = Array.from({ length: most }, (_, i) => labels[Math.round((i * (labels.length - 1)) / (most - 1))]);
  const kept = [...new Set([labels[0], labels.at(-1), ...round.filter((at) => labels.includes(at)), ...even])];
  return labels.filter((label) => kept.slice(0, most).includes(label));
}

/** A headline as a terminal prints it, with only a few points of a long sequence. Undefined if only a figure would do. */
export function briefTable(exhibit: Exhibit, limits: TableLimits): { table: Table; isWhole: boolean } | undefined {
  const { array, plan, naming } = exhibit;
  const along = array.dims.find((dim) => sequenceNames.includes(dim));
  const lines = array.dims.reduce((size, dim) => size * (dim === along ? 1 : array.labels[dim].length), 1);
  if (plan && !(along && along !== "date" && plan.kind === "line" && lines <= mostLines && plan.baseline === undefined))
    return undefined;
  if (!along || (!plan && array.labels[along].length <= shortSequence))
    return { table: arrayTable(exhibit, limits), isWhole: true };
  const kept = landmarks(array.labels[along], naming.period, plan ? mostAcross : mostPoints);
  const table = arrayTable({ ...exhibit, array: reindexArray(array, { [along]: kept }) }, limits, plan && along);
  const isWhole = kept.length === array.labels[along].length;
  const note = `Showing ${kept.length} of ${count(array.labels[along].length)} ${along}s. For others, see shockwise table --array ${exhibit.key}.`;
  return { table: isWhole ? table : { ...table, notes: [...table.notes, note] }, isWhole };
}
