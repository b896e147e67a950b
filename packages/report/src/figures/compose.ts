import { heading } from "../text/words";
import { type Grid, type PanelSize, unitOf, withAxes } from "./arrange";
import type { Tick } from "./axes";
import type { Chart } from "./chart";
import { columnHeading, levelText, rowHeadingBlocks, uprightText } from "./headings";
import { drawKey } from "./key";
import { drawPanel, type Panel, tickLabelHeight, tickLabelWidth } from "./panel";
import type { Plan } from "./plan";
import { element, fonts, round, textWidth } from "./svg";

const margin = 12;
const panelGap = 22;

/** The size of a figure with panels of some size. Its marks are drawn only when asked for. */
export interface Composition extends PanelSize {
  draw(): string[];
}

function largest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return Math.max(0, ...items.map(measure));
}

/** How far the labels of a panel stick out to its left. */
function leftOverhang({ xAxis, yAxis, labelsY }: Panel, panelWidth: number): number {
  const [low, high] = xAxis.domain;
  const reach = ({ at, label }: Tick) =>
    (xAxis.slanted ? Math.SQRT1_2 : 0.5) * textWidth(label, fonts.tick) - (panelWidth * (at - low)) / (high - low);
  return Math.max(labelsY ? tickLabelWidth(yAxis) + 10 : 0, largest(xAxis.ticks, reach));
}

/** A dimension with one label makes no panels, so the title says which label it is. */
function titlesOf(chart: Chart, plan: Plan): { title: string; yTitle: string } {
  const { look, lone } = plan;
  const unit = lone.map(({ name, labels }) => unitOf(plan, name, labels[0])).find(Boolean);
  return {
    title: look.title ?? lone.map(({ name, labels }) => look.naming.heading(name, labels[0])).join(": "),
    yTitle: look.yTitle ?? unit ?? chart.yTitle.replace(/^[a-z]{2,}/, heading),
  };
}

/** Places the panels, headings, axis titles, key and notes of one figure. */
export function compose(chart: Chart, plan: Plan, grid: Grid, size: PanelSize): Composition {
  const { look } = plan;
  const rows = withAxes(chart, plan, grid, size);
  const panels = rows.flat();
  const titles = titlesOf(chart, plan);
  const yTitle = uprightText(titles.yTitle, rows.length * size.height + 40, fonts.label);
  const rowHeadings = rowHeadingBlocks(grid.rowHeadings, size.height + 10);
  const unitBlock = (unit?: string) => uprightText(unit, size.height + 30, fonts.caption);
  const unitRoom = largest(panels, ({ unit }) => (unit ? unitBlock(unit).depth + 2 : 0));
  const headingsEnd = margin + largest(rowHeadings, ({ depth }) => depth);
  const yTitleStart = headingsEnd + (rowHeadings.length > 0 ? 6 : 0);
  const overhang = (some: readonly Panel[]) => unitRoom + largest(some, (panel) => leftOverhang(panel, size.width));
  const rightOverhang = largest(panels, ({ xAxis }) => (xAxis.slanted ? 0 : tickLabelWidth(xAxis) / 2));
  const left = yTitleStart + yTitle.depth + (yTitle.depth > 0 ? 6 : 0) + overhang(rows.map(([first]) => first));
  const inner = overhang(rows.flatMap((row) => row.slice(1)));
  const pitch = size.width + Math.max(panelGap, rightOverhang + 12 + Math.max(inner, 16));
  const right = left + (rows[0].length - 1) * pitch + size.width;
  const width = Math.ceil(right + rightOverhang + margin);
  const centre = (left + right) / 2;
  const centredRoom = 2 * Math.min(centre, width - centre) - margin;

  const title = levelText(titles.title, centredRoom, fonts.title);
  const parts = [() => title.draw(centre, margin)];
  const tops: number[] = [];
  let cursor = margin + (title.depth > 0 ? title.depth + 8 : 0);
  for (const [i, row] of rows.entries()) {
    if (i > 0 && row[0].heading) cursor += 14;
    const headings = row.map((panel) => panel.heading && columnHeading(panel.heading, size.width + 16));
    const top = cursor + largest(headings, (block) => block?.depth ?? 0) + 8;
    const middle = top + size.height / 2;
    for (const [j, panel] of row.entries()) {
      const x = left + j * pitch;
      const transform = `translate(${round(x)} ${round(top)})`;
      parts.push(
        () => headings[j]?.draw(x + size.width / 2, top - 8 - headings[j].depth) ?? "",
        () => unitBlock(panel.unit).draw(x - overhang(j === 0 ? rows.map(([first]) => first) : [panel]), middle),
        () => element("g", { class: "panel", transform }, drawPanel(chart, plan, panel, size.width, size.height)),
      );
    }
    if (rowHeadings[i]) parts.push(() => rowHeadings[i].draw(headingsEnd - rowHeadings[i].depth, middle));
    tops.push(top);
    cursor =
      top + size.height + largest(row, (panel) => (panel.labelsX ? tickLabelHeight(panel.xAxis) + 4 : panelGap - 6));
  }

  const xTitle = levelText(look.xTitle ?? chart.xTitle, centredRoom, fonts.label);
  const key = drawKey(look.hidesKey ? [] : chart.key, centre, cursor + xTitle.depth + 6, width);
  const notesTop = cursor + xTitle.depth + 6 + key.height + 4;
  const notes = levelText([...look.notes, ...(chart.notes ?? [])].join(" "), width - 2 * margin, fonts.caption, 12);
  parts.push(
    () => yTitle.draw(yTitleStart, (tops[0] + tops[tops.length - 1] + size.height) / 2),
    () => xTitle.draw(centre, cursor),
    () => key.svg,
    () => (notes.depth > 0 ? element("g", { class: "note" }, notes.draw(width / 2, notesTop)) : ""),
  );
  return { width, height: Math.ceil(notesTop + notes.depth + margin / 2), draw: () => parts.map((part) => part()) };
}
