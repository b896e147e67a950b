import { combinations, flatten, sizeOf } from "../flat-array";
import type { Exhibit } from "../outline";
import { createNamer } from "../text/file-names";
import { formatLabel } from "../text/numbers";
import { cutNote, words } from "../text/words";
import { arrange, panelCount, panelOmissions } from "./arrange";
import { barChart } from "./bar-chart";
import { boxChart } from "./box-chart";
import type { ChartMaker } from "./chart";
import { contourChart } from "./contour-chart";
import { coordinateChart } from "./coordinate-chart";
import type { Drawing, Drawings } from "./drawn-figure";
import { lineChart } from "./line-chart";
import { withOutside } from "./outside";
import type { Plan } from "./plan";
import { drawSheet } from "./sheet";
import { stackChart } from "./stack-chart";

const makers: Record<Plan["kind"], ChartMaker> = {
  line: lineChart,
  bar: barChart,
  box: boxChart,
  stack: stackChart,
  points: coordinateChart,
  curve: coordinateChart,
  contour: contourChart,
};

const mostFigures = 12;
/** About a megabyte of SVG. */
const pointsPerArray = 80_000;

export function drawExhibit(
  exhibit: Pick<Exhibit, "title" | "file" | "drawn">,
  plan: Plan,
  nameFigure: (wish: string) => string,
): Drawing {
  const inner = plan.panels.slice(-2);
  const outer = plan.panels.slice(0, -2);
  const sheets = combinations(outer, mostFigures);
  const budget = pointsPerArray / (sheets.length * panelCount(inner));
  const chart = withOutside(makers[plan.kind](flatten(exhibit.drawn), plan, budget), plan);
  const figures = sheets.map(({ labels, offset }) => {
    const place = labels.map((label, d) => `${words(outer[d].name)} ${formatLabel(label)}`).join(", ");
    const title = place ? `${exhibit.title}: ${place}` : exhibit.title;
    return {
      name: nameFigure(`${exhibit.file} ${place}`),
      title,
      ...drawSheet(title, chart, plan, arrange(chart, plan, inner, offset)),
    };
  });
  return {
    figures,
    omissions: [...cutNote(sheets.length, sizeOf(outer), "figures"), ...panelOmissions(inner), ...chart.omissions],
  };
}

export function drawExhibits(exhibits: readonly Exhibit[]): Drawings {
  const nameFigure = createNamer();
  const drawings = new Map<string, Drawing>();
  for (const exhibit of exhibits) {
    if (exhibit.plan) drawings.set(exhibit.key, drawExhibit(exhibit, exhibit.plan, nameFigure));
  }
  return drawings;
}
