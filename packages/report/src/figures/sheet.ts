import { InputError } from "@shockwise/core";
import { escapeMarkup } from "../text/markup";
import { type Grid, naturalSize, type PanelSize } from "./arrange";
import type { Chart } from "./chart";
import { type Composition, compose } from "./compose";
import type { Plan } from "./plan";
import { element, round } from "./svg";

const smallestPanel = 40;
/** In points: what a page holds above a caption. */
const tallestFigure = 600;
/** Labels and keys rewrap as the panels change size, so the fit is found in rounds, of which the later only shrink. */
const [growingRounds, mostRounds] = [3, 12];

/** The composition that fills a width, and a height if one is given, with text that keeps its size. */
function fitted(chart: Chart, plan: Plan, grid: Grid, width: number, height?: number): Composition {
  const [rows, columns] = [grid.rows.length, grid.rows[0].length];
  const shape = chart.isLong
    ? 0.26 * columns + (rows === 1 ? 0.14 : 0)
    : columns === 1
      ? 0.56
      : columns === 2
        ? 0.64
        : 0.8;
  const tallest = height ?? Math.max(tallestFigure / plan.look.style.scale, rows * 170);
  const size: PanelSize = { width: width / columns, height: tallest / rows };
  for (let step = 0; ; step++) {
    const composition = compose(chart, plan, grid, { ...size });
    const spare = { width: width - composition.width, height: tallest - composition.height };
    if (step >= growingRounds && spare.width >= 0 && spare.height >= 0) return composition;
    const most = step < growingRounds ? Infinity : 0;
    size.width += Math.min(most, (spare.width - 1) / columns);
    size.height += Math.min(most, (spare.height - 1) / rows);
    if (height === undefined) size.height = Math.min(size.height, Math.max(shape * size.width, 90));
    if (step === mostRounds || (step > 0 && Math.min(size.width, size.height) < smallestPanel)) {
      throw new InputError(
        `A figure of this size has no room for ${rows} by ${columns} panels with their labels.`,
        "Give a larger width or height, or choose fewer shocks or responses.",
      );
    }
    size.width = Math.max(size.width, smallestPanel);
    size.height = Math.max(size.height, smallestPanel);
  }
}

/** One figure as an SVG document, with its size: in points if its look has one, and otherwise in pixels. */
export function drawSheet(title: string, chart: Chart, plan: Plan, grid: Grid): { svg: string } & PanelSize {
  const { size, style } = plan.look;
  const scale = size ? style.scale : 1;
  const wanted = { width: size && size.width / scale, height: size?.height && size.height / scale };
  const composition = wanted.width
    ? fitted(chart, plan, grid, wanted.width, wanted.height)
    : compose(chart, plan, grid, naturalSize(grid, chart.isLong));
  const [width, height] = [wanted.width ?? composition.width, wanted.height ?? composition.height];
  const outer = { width: round(width * scale), height: round(height * scale) };
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width: `${outer.width}${size ? "pt" : ""}`,
    height: `${outer.height}${size ? "pt" : ""}`,
    viewBox: `0 0 ${round(width)} ${round(height)}`,
    role: "img",
    "font-family": "Helvetica, Arial, 'Liberation Sans', Arimo, sans-serif",
    "stroke-linejoin": "round",
  };
  const backdrop = `<title>${escapeMarkup(title)}</title>${element("rect", { width, height, fill: "#fff" })}`;
  return {
    svg: `${element("svg", attributes, [backdrop, ...composition.draw()].filter(Boolean).join("\n"))}\n`,
    ...outer,
  };
}
