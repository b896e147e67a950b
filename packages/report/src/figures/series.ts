import { combinations } from "../flat-array";
import { formatLabel } from "../text/numbers";
import { cutNote, words } from "../text/words";
import type { KeyEntry } from "./key";
import type { Plan } from "./plan";
import { mostSeries, seriesColor } from "./svg";

export interface Series {
  label: string;
  offset: number;
  color: string;
}

/** As many series as there are colours for. A figure with no series dimension has one, unnamed. */
export function seriesOf({ series }: Plan): Series[] {
  return combinations(series ? [series] : [], mostSeries).map(({ labels, offset }, i, all) => ({
    label: labels.map(formatLabel).join(""),
    offset,
    color: seriesColor(i, all.length),
  }));
}

export function seriesKey(plan: Plan, series: readonly Series[], swatch: (color: string) => string): KeyEntry[] {
  if (!plan.series) return [];
  return [
    { label: `${words(plan.series.name)}:` },
    ...series.map(({ label, color }) => ({ label, swatch: swatch(color) })),
  ];
}

export function seriesOmissions({ series }: Plan): string[] {
  return cutNote(mostSeries, series?.labels.length ?? 1, "series");
}
