import { combinations } from "../flat-array";
import { cutNote } from "../text/words";
import type { KeyEntry } from "./key";
import type { Plan } from "./plan";
import { mostSeries } from "./styles";

/** How much of its bands a line shows: all of them shaded, the widest by its edges, both, or nothing. */
export type BandMark = "shade" | "edges" | "both" | "none";

export interface Series {
  label: string;
  offset: number;
  color: string;
  dashes?: string;
  /** Relative to the usual line. */
  weight: number;
  mark: BandMark;
}

/** The bands of more series than this run together, so they are paler and have edges. */
export const mostShaded = 2;

function labelled({ series, look }: Plan, limit: number): Pick<Series, "label" | "offset">[] {
  return combinations(series ? [series] : [], limit).map(({ labels, offset }) => ({
    label: series ? look.naming.label(series.name, labels[0]) : "",
    offset,
  }));
}

/** The baseline, then the lines drawn against it. Past the colours, they are all alike. */
function againstBaseline(plan: Plan, baseline: number): Series[] {
  const { main, lines, dashes, isGrey } = plan.look.style;
  const all = labelled(plan, Infinity);
  const others = all.toSpliced(baseline, 1).map((one, i): Series => {
    if (all.length > mostSeries)
      return { ...one, label: `${all.length - 1} variants`, color: "#707070", weight: 0.35, mark: "none" };
    const stroke = isGrey ? dashes[(i + 1) % dashes.length] : i % 2 === 1 ? "10 5" : undefined;
    return { ...one, color: lines[(i + 1) % lines.length], dashes: stroke, weight: 0.8, mark: "none" };
  });
  return [{ ...all[baseline], color: main, weight: 1.1, mark: "shade" }, ...others];
}

/** As many series as there are colours for. A figure with no series dimension has one, unnamed. */
export function seriesOf(plan: Plan): Series[] {
  if (plan.baseline !== undefined) return againstBaseline(plan, plan.baseline);
  const { main, lines, fills, dashes, isGrey } = plan.look.style;
  const isFilled = plan.kind === "bar" || plan.kind === "stack";
  return labelled(plan, mostSeries).map((one, i, all) => ({
    ...one,
    color: isFilled && (isGrey || all.length > 1) ? fills[i] : all.length === 1 ? main : lines[i % lines.length],
    dashes: dashes[i % dashes.length],
    weight: 1,
    mark: isGrey ? (i === 0 ? "shade" : "edges") : all.length > mostShaded ? "both" : "shade",
  }));
}

export function seriesKey(
  { series: dim, look }: Plan,
  series: readonly Series[],
  swatch: (one: Series) => string,
): KeyEntry[] {
  if (!dim) return [];
  const introduction = look.naming.introduction(dim.name);
  const entries = new Map(
    series.map((one) => [`${one.label} ${swatch(one)}`, { label: one.label, swatch: swatch(one) }]),
  );
  return [...(introduction ? [{ label: introduction }] : []), ...entries.values()];
}

export function seriesOmissions({ series, baseline }: Plan): string[] {
  return baseline === undefined ? cutNote(mostSeries, series?.labels.length ?? 1, "series") : [];
}
