import type { Axis } from "./axes";
import type { Chart, Scales } from "./chart";
import type { Plan } from "./plan";
import { element, fonts, ink, round, segment, stroked, text, widest } from "./svg";

export interface Panel {
  offset: number;
  xAxis: Axis;
  yAxis: Axis;
  /** Whether each axis is labelled here, and not by a neighbour that shares it. */
  labelsX: boolean;
  labelsY: boolean;
}

const slant = 45;

export function tickLabelWidth({ ticks }: Axis): number {
  return widest(
    ticks.map((tick) => tick.label),
    fonts.tick,
  );
}

/** The room that the labels of a horizontal axis take below it. */
export function tickLabelHeight(axis: Axis): number {
  return 26 + (axis.slanted ? Math.SQRT1_2 * tickLabelWidth(axis) : 0);
}

function referenceRule(reference: Plan["reference"], { xAxis, yAxis }: Panel, { x, y, width }: Scales): string {
  const [low, high] = yAxis.domain;
  if (reference === "diagonal") {
    const [from, to] = [Math.max(low, xAxis.domain[0]), Math.min(high, xAxis.domain[1])];
    return from < to ? stroked("reference", segment(x(from), y(from), x(to), y(to)), ink, 1, "5 4") : "";
  }
  if (reference === undefined || reference < low || reference > high) return "";
  return stroked(
    "reference",
    segment(0, y(reference), width, y(reference)),
    ink,
    1,
    reference === 0 ? undefined : "5 4",
  );
}

/** Panels of one size share an id, and so do their outlines, also among the figures of one page. */
function clipped(marks: string, width: number, height: number): string {
  const id = `panel-${round(width)}-${round(height)}`;
  return (
    element("clipPath", { id }, element("rect", { width, height })) +
    element("g", { "clip-path": `url(#${id})` }, marks)
  );
}

/** The grid, marks and axes of a panel whose top left corner is the origin. */
export function drawPanel(chart: Chart, plan: Plan, panel: Panel, width: number, height: number): string {
  const { xAxis, yAxis } = panel;
  const share = ({ domain: [low, high] }: Axis, value: number) => (value - low) / (high - low || 1);
  const x = (value: number) => width * share(xAxis, value);
  // An unbounded band ends at the edge.
  const y = (value: number) => height * (1 - (Number.isFinite(value) ? share(yAxis, value) : Number(value > 0)));
  const scales = { x, y, width, height };
  const xLabels = xAxis.ticks.map(({ at, label }) =>
    xAxis.slanted
      ? text(label, x(at) + 5, height + 17, fonts.tick, "end", -slant)
      : text(label, x(at), height + 22, fonts.tick, "middle"),
  );
  const yLabels = yAxis.ticks.map(({ at, label }) => text(label, -8, y(at) + 5.5, fonts.tick, "end"));
  const tickMarks = xAxis.ticks.map(({ at }) => segment(x(at), height, x(at), height + 5)).join("");
  const rules = (length: number) => yAxis.ticks.map(({ at }) => segment(0, y(at), length, y(at))).join("");
  const { hasGrid } = plan.look.style;
  const marks = chart.marks(panel.offset, scales);
  return [
    stroked("grid", hasGrid ? rules(width) : "", "#e6e6e6", 1),
    plan.look.yRange ? clipped(marks, width, height) : marks,
    referenceRule(plan.reference, panel, scales),
    stroked(
      "axis",
      `M0,0V${round(height)}H${round(width)}${tickMarks}${hasGrid ? "" : rules(-4)}`,
      hasGrid ? "#949494" : ink,
      1,
    ),
    panel.labelsX ? `<g class="x-ticks">${xLabels.join("")}</g>` : "",
    panel.labelsY ? `<g class="y-ticks">${yLabels.join("")}</g>` : "",
  ].join("");
}
