import { escapeMarkup } from "../text/markup";
import type { Arrangement, Heading } from "./arrange";
import type { Tick } from "./axes";
import type { Chart } from "./chart";
import { drawKey } from "./key";
import { drawPanel, type Panel, tickLabelHeight, tickLabelWidth } from "./panel";
import type { Plan } from "./plan";
import { type Anchor, element, fitLine, fitLines, fonts, round, text, textWidth, widest } from "./svg";

const margin = 12;
const lineHeight = 21;
const panelGap = 22;
const widestRowHeading = 170;

interface Block {
  width: number;
  height: number;
  draw(x: number, top: number, anchor: Anchor): string;
}

/** The name of a dimension over a label, which is wrapped to fit. A tooltip has the whole label. */
function headingBlock({ caption, label }: Heading, width: number): Block {
  const name = fitLine(caption, width, fonts.caption);
  const lines = fitLines(label, width, fonts.heading, 3);
  return {
    width: Math.max(widest([name], fonts.caption), widest(lines, fonts.heading)),
    height: (1 + lines.length) * lineHeight,
    draw: (x, top, anchor) => {
      const rows = lines.map((line, i) => text(line, x, top + 15 + (i + 1) * lineHeight, fonts.heading, anchor));
      const content = text(name, x, top + 15, fonts.caption, anchor) + rows.join("");
      return element("g", { class: "heading" }, `<title>${escapeMarkup(label)}</title>${content}`);
    },
  };
}

function largest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return Math.max(0, ...items.map(measure));
}

/** How far the labels of a panel stick out to its left. */
function leftOverhang({ xAxis, yAxis, labelsY }: Panel, panelWidth: number): number {
  if (!labelsY) return 0;
  const [low, high] = xAxis.domain;
  const reach = ({ at, label }: Tick) =>
    (xAxis.slanted ? Math.SQRT1_2 : 0.5) * textWidth(label, fonts.tick) - (panelWidth * (at - low)) / (high - low);
  return Math.max(tickLabelWidth(yAxis) + 10, largest(xAxis.ticks, reach));
}

/** Places the panels, headings, axis titles and key of one figure, and wraps them as an SVG document. */
export function compose(
  title: string,
  chart: Chart,
  plan: Plan,
  arrangement: Arrangement,
): { svg: string; width: number } {
  const { rows, panelWidth, panelHeight } = arrangement;
  const panels = rows.flat();
  const yTitle = fitLines(chart.yTitle, rows.length * panelHeight, fonts.label, 2);
  const rowHeadings = arrangement.rowHeadings.map((heading) => headingBlock(heading, widestRowHeading));
  const headingsEnd = margin + largest(rowHeadings, (block) => block.width);
  const yTitleStart = headingsEnd + (rowHeadings.length > 0 ? 14 : 0);
  const overhang = largest(panels, (panel) => leftOverhang(panel, panelWidth));
  const rightOverhang = largest(panels, ({ xAxis }) => (xAxis.slanted ? 0 : tickLabelWidth(xAxis) / 2));
  const left = yTitleStart + yTitle.length * lineHeight + (yTitle.length > 0 ? 6 : 0) + overhang;
  // In a grid, the last label under one panel must clear the first under the next.
  const pitch =
    panelWidth +
    (rowHeadings.length > 0
      ? Math.max(panelGap, 2 * rightOverhang + 12)
      : Math.max(panelGap, rightOverhang + 8) + overhang);
  const right = left + (rows[0].length - 1) * pitch + panelWidth;

  const parts: string[] = [];
  const tops: number[] = [];
  let cursor = margin;
  for (const [i, row] of rows.entries()) {
    if (i > 0 && row[0].heading) cursor += 14;
    const headings = row.map(({ heading }) => heading && headingBlock(heading, panelWidth + 10));
    const top = cursor + largest(headings, (block) => block?.height ?? 0) + 6;
    for (const [j, panel] of row.entries()) {
      const x = left + j * pitch;
      const content = drawPanel(chart, plan, panel, panelWidth, panelHeight);
      parts.push(headings[j]?.draw(x + panelWidth / 2, top - 6 - headings[j].height, "middle") ?? "");
      parts.push(element("g", { class: "panel", transform: `translate(${round(x)} ${round(top)})` }, content));
    }
    parts.push(rowHeadings[i]?.draw(headingsEnd, top + (panelHeight - rowHeadings[i].height) / 2, "end") ?? "");
    tops.push(top);
    cursor =
      top + panelHeight + largest(row, (panel) => (panel.labelsX ? tickLabelHeight(panel.xAxis) + 6 : panelGap - 6));
  }

  const middle = (tops[0] + tops[tops.length - 1] + panelHeight) / 2;
  parts.push(
    ...yTitle.map((line, i) => text(line, yTitleStart + 15 + i * lineHeight, middle, fonts.label, "middle", -90)),
  );
  parts.push(
    text(fitLine(chart.xTitle, right - left, fonts.label), (left + right) / 2, cursor + 14, fonts.label, "middle"),
  );
  const width = Math.ceil(right + rightOverhang + margin);
  const key = drawKey(chart.key, (left + right) / 2, cursor + 28, width);
  const height = Math.ceil(cursor + 24 + key.height + margin);
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": "Helvetica, Arial, 'Liberation Sans', sans-serif",
    "stroke-linejoin": "round",
  };
  const backdrop = `<title>${escapeMarkup(title)}</title>${element("rect", { width, height, fill: "#fff" })}`;
  return { svg: `${element("svg", attributes, [backdrop, ...parts, key.svg].filter(Boolean).join("\n"))}\n`, width };
}
