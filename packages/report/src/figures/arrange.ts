import { combinations, type Dimension } from "../flat-array";
import { formatLabel } from "../text/numbers";
import { cutNote, words } from "../text/words";
import { verticalAxis } from "./axes";
import type { Chart } from "./chart";
import type { Panel } from "./panel";

export interface Heading {
  /** The name of the dimension. */
  caption: string;
  label: string;
}

/** The panels of one figure, in rows. */
export interface Arrangement {
  rows: (Panel & { heading?: Heading })[][];
  rowHeadings: Heading[];
  panelWidth: number;
  panelHeight: number;
}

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

function headed(dim: Dimension, limit: number): { heading: Heading; offset: number }[] {
  return combinations([dim], limit).map(({ labels, offset }) => ({
    heading: { caption: words(dim.name), label: formatLabel(labels[0]) },
    offset,
  }));
}

/** Sizes that keep a figure close to the shape of a slide, until its panels would be too small to read. */
function panelSize(rows: number, columns: number, isLong: boolean): Pick<Arrangement, "panelWidth" | "panelHeight"> {
  const panelWidth = Math.round(Math.max(138, Math.min(isLong ? 900 : 640, 840 / columns + (columns === 1 ? 60 : 0))));
  const panelHeight = Math.round(
    Math.max(isLong ? 130 : 96, Math.min(0.8 * panelWidth, isLong ? 300 : 380, 480 / rows)),
  );
  return { panelWidth, panelHeight };
}

/** Each row shares its vertical axis, since it has its own units, and each column its horizontal one. */
function grid(chart: Chart, down: Dimension, across: Dimension, start: number): Arrangement {
  const [rows, columns] = [headed(down, mostInGrid), headed(across, mostInGrid)];
  const size = panelSize(rows.length, columns.length, chart.isLong);
  const offsets = rows.map((row) => columns.map((column) => start + row.offset + column.offset));
  const xAxes = columns.map((_, j) =>
    chart.xAxis(
      offsets.map((row) => row[j]),
      size.panelWidth,
    ),
  );
  const panels = offsets.map((row, i) => {
    const yAxis = verticalAxis(chart.yDomain(row), size.panelHeight);
    return row.map((offset, j) => {
      const heading = i === 0 ? columns[j].heading : undefined;
      return { offset, heading, xAxis: xAxes[j], yAxis, labelsX: i === rows.length - 1, labelsY: j === 0 };
    });
  });
  return { ...size, rows: panels, rowHeadings: rows.map((row) => row.heading) };
}

function wrappedColumns(panels: number, isLong: boolean): number {
  if (isLong) return panels <= 4 ? 1 : 2;
  return panels === 4 ? 2 : Math.min(panels, panels > 9 ? 4 : 3);
}

/** Each panel has its own axes. */
function wrapped(chart: Chart, dim: Dimension | undefined, start: number): Arrangement {
  const places = dim ? headed(dim, mostWrapped) : [{ heading: undefined, offset: 0 }];
  const columns = wrappedColumns(places.length, chart.isLong);
  const rows = Math.ceil(places.length / columns);
  const size = panelSize(rows, columns, chart.isLong);
  const panels = places.map(({ heading, offset }) => ({
    heading,
    offset: start + offset,
    xAxis: chart.xAxis([start + offset], size.panelWidth),
    yAxis: verticalAxis(chart.yDomain([start + offset]), size.panelHeight),
    labelsX: true,
    labelsY: true,
  }));
  return {
    ...size,
    rows: Array.from({ length: rows }, (_, i) => panels.slice(i * columns, (i + 1) * columns)),
    rowHeadings: [],
  };
}

/** Lays out the panels made by up to two dimensions, whose values begin at `start`. */
export function arrange(chart: Chart, dims: readonly Dimension[], start: number): Arrangement {
  return dims.length === 2 ? grid(chart, dims[0], dims[1], start) : wrapped(chart, dims.at(0), start);
}
