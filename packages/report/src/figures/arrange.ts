import type { Label } from "@shockwise/core";
import { combinations, type Dimension } from "../flat-array";
import { cutNote, words } from "../text/words";
import { type Extent, verticalAxis } from "./axes";
import type { Chart } from "./chart";
import type { Panel } from "./panel";
import type { Plan } from "./plan";

export interface Heading {
  text: string;
  unit?: string;
}

export interface PanelSize {
  width: number;
  height: number;
}

/** Which panel goes where, before their size is known. */
export interface Grid {
  rows: { offset: number; heading?: Heading; unit?: string }[][];
  /** Empty where each panel has a heading of its own. */
  rowHeadings: Heading[];
}

export type PlacedPanel = Panel & Grid["rows"][number][number];

const mostInGrid = 10;
const mostWrapped = 24;

function limitFor(dims: readonly Dimension[]): number {
  return dims.length === 2 ? mostInGrid : mostWrapped;
}

export function panelCount(dims: readonly Dimension[]): number {
  return dims.reduce((total, dim) => total * Math.min(dim.labels.length, limitFor(dims)), 1);
}

export function panelOmissions(dims: readonly Dimension[]): string[] {
  return dims.flatMap(({ name, labels }) => cutNote(limitFor(dims), labels.length, `panels by ${words(name)}`));
}

/** A variable's unit, unless the values are shares or the like. */
export function unitOf({ unit, look }: Plan, dim: string, label: Label): string | undefined {
  return unit === undefined && look.yTitle === undefined ? look.naming.unit(dim, label) : undefined;
}

function headed(plan: Plan, dim: Dimension, limit: number): (Heading & { offset: number })[] {
  return combinations([dim], limit).map(({ labels: [label], offset }) => ({
    text: plan.look.naming.heading(dim.name, label),
    unit: unitOf(plan, dim.name, label),
    offset,
  }));
}

function wrappedColumns(panels: number, isLong: boolean): number {
  if (isLong) return panels <= 4 ? 1 : 2;
  return panels === 4 ? 2 : Math.min(panels, panels > 9 ? 4 : 3);
}

/** Lays out the panels made by up to two dimensions, whose values begin at `start`. */
export function arrange(chart: Chart, plan: Plan, dims: readonly Dimension[], start: number): Grid {
  if (dims.length === 2) {
    const [rows, columns] = (plan.look.transpose ? dims.toReversed() : dims).map((dim) =>
      headed(plan, dim, mostInGrid),
    );
    const place = (row: { offset: number }, i: number) =>
      columns.map((column) => ({ offset: start + row.offset + column.offset, heading: i === 0 ? column : undefined }));
    return { rows: rows.map(place), rowHeadings: rows };
  }
  const places = dims.flatMap((dim) => headed(plan, dim, mostWrapped));
  if (places.length === 0) return { rows: [[{ offset: start }]], rowHeadings: [] };
  const panels = places.map(({ text, unit, offset }) => ({ offset: start + offset, heading: { text }, unit }));
  const columns = Math.min(panels.length, plan.look.columns ?? wrappedColumns(panels.length, chart.isLong));
  const rows = Array.from({ length: Math.ceil(panels.length / columns) }, (_, i) =>
    panels.slice(i * columns, (i + 1) * columns),
  );
  return { rows, rowHeadings: [] };
}

/** Sizes that keep a figure close to the shape of a slide, until its panels would be too small to read. */
export function naturalSize({ rows }: Grid, isLong: boolean): PanelSize {
  const columns = rows[0].length;
  const width = Math.round(Math.max(138, Math.min(isLong ? 900 : 640, 840 / columns + (columns === 1 ? 60 : 0))));
  const height = Math.round(Math.max(isLong ? 130 : 110, Math.min(0.8 * width, isLong ? 300 : 380, 480 / rows.length)));
  return { width, height };
}

/** Gives each panel its axes. In a grid a column shares its horizontal axis, which is labelled once. */
export function withAxes(chart: Chart, { look }: Plan, { rows, rowHeadings }: Grid, size: PanelSize): PlacedPanel[][] {
  const isGrid = rowHeadings.length > 0;
  const offsetsOf = (panels: readonly { offset: number }[]) => panels.map(({ offset }) => offset);
  const whole =
    (look.yRange as Extent | undefined) ?? (look.axes === "shared" ? chart.yDomain(offsetsOf(rows.flat())) : undefined);
  const columnAxes = isGrid ? rows[0].map((_, j) => chart.xAxis(offsetsOf(rows.map((row) => row[j])), size.width)) : [];
  return rows.map((row, i) => {
    const shared = whole ?? (look.axes === "rows" ? chart.yDomain(offsetsOf(row)) : undefined);
    return row.map((panel, j) => ({
      ...panel,
      xAxis: columnAxes[j] ?? chart.xAxis([panel.offset], size.width),
      yAxis: verticalAxis(shared ?? chart.yDomain([panel.offset]), size.height),
      labelsX: !isGrid || i === rows.length - 1,
      labelsY: j === 0 || !shared || !isGrid,
    }));
  });
}
