import { combinations, flatten, sizeOf } from "../flat-array";
import type { Exhibit } from "../outline";
import { createNamer } from "../text/file-names";
import { formatLabel } from "../text/numbers";
import { cutNote, words } from "../text/words";
import { arrange, panelCount, panelOmissions } from "./arrange";
import { barChart } from "./bar-chart";
import { boxChart } from "./box-chart";
import type { ChartMaker } from "./chart";
import { compose } from "./compose";
import { contourChart } from "./contour-chart";
import { coordinateChart } from "./coordinate-chart";
import type { Drawing, Drawings } from "./drawn-figure";
import { lineChart } from "./line-chart";
import type { Plan } from "./plan";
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

function drawExhibit(exhibit: Exhibit, plan: Plan, nameFigure: (wish: string) => string): Drawing {
  const inner = plan.panels.slice(-2);
  const outer = plan.panels.slice(0, -2);
  const sheets = combinations(outer, mostFigures);
  const chart = makers[plan.kind](flatten(exhibit.array), plan, pointsPerArray / (sheets.length * panelCount(inner)));
  const figures = sheets.map(({ labels, offset }) => {
    const place = labels.map((label, d) => `${words(outer[d].name)} ${formatLabel(label)}`).join(", ");
    const title = place ? `${exhibit.title}: ${place}` : exhibit.title;
    return {
      name: nameFigure(`${exhibit.file} ${place}`),
      title,
      ...compose(title, chart, plan, arrange(chart, inner, offset)),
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
