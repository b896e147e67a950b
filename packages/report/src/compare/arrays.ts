import type { Label, NamedResult } from "@shockwise/core";
import { withDates } from "../calendar";
import { isUnbounded } from "../figures/drawable";
import { sequenceNames } from "../figures/plan";
import { combinations, type Dimension, flatten } from "../flat-array";
import { type Naming, responseDimensions, shockDimensions } from "../naming";
import { gather } from "../select/gather";
import { landmarks } from "../tables/brief";
import { heading } from "../text/words";
import type { Comparison, Estimate, Fit } from "./comparison";
import { medianNotes, verdictNotes } from "./fits";
import { statisticFooters } from "./footers";
import type { TableSettings } from "./options";

/** Fits run across if there are several, and otherwise shocks or variables do. */
function dimensionAcross(dims: readonly Dimension[]): Dimension | undefined {
  const candidates = dims.filter(({ name, labels }) => labels.length > 1 && !sequenceNames.includes(name));
  const named = (name: string) => candidates.find((dim) => dim.name === name) ?? [];
  if (dims.length === 1) return undefined;
  return ["result", "variant", ...shockDimensions].flatMap(named).at(0) ?? candidates.at(-1);
}

/** One array of each result, at the chosen horizons or at a few that are customary. */
export function compareArrays(
  results: readonly NamedResult[],
  fits: readonly Fit[],
  key: string,
  settings: TableSettings,
  naming: Naming,
): Comparison {
  const { array, remarks } = gather(results, key, settings, (result) =>
    result.arrays[key].dims.includes("step") && !settings.horizons
      ? withDates(key, result.arrays[key], result)
      : result.arrays[key],
  );
  const { dims, values, stdErrors, bands } = flatten(array);
  const across = dimensionAcross(dims);
  const single = dims.filter(({ name, labels }) => labels.length === 1 && !sequenceNames.includes(name));
  // A dimension with one label goes in the title, unless nothing else is left to name the rows.
  const lone = dims.every((dim) => dim === across || single.includes(dim)) ? [] : single;
  const along = dims.filter(({ name }) => sequenceNames.includes(name));
  const groups = dims.filter((dim) => dim !== across && !lone.includes(dim) && !along.includes(dim));
  const isBrief = !settings.horizons && along.length === 1 && along[0].name !== "date";
  const kept = isBrief ? landmarks(along[0].labels, naming.period) : undefined;
  const points = combinations(along, Infinity).filter(({ labels }) => kept?.includes(labels[0]) ?? true);
  const columns = combinations(across ? [across] : [], Infinity);

  const [band] = bands;
  const estimateAt = (i: number): Estimate | undefined => {
    const end = (ends: Float64Array | undefined, open: number) =>
      ends && Number.isNaN(ends[i]) && isUnbounded(key, array) ? open : (ends?.[i] ?? Number.NaN);
    if (Number.isNaN(values[i])) return undefined;
    return {
      value: values[i],
      error: stdErrors?.[i] ?? Number.NaN,
      lower: end(band?.lower, -Infinity),
      upper: end(band?.upper, Infinity),
      pValue: Number.NaN,
    };
  };
  const withUnit = (text: string, dim: string, label: Label) => {
    const unit = array.figure?.unit === undefined && !settings.percent ? naming.unit(dim, label) : undefined;
    return unit ? `${text} (${unit})` : text;
  };
  const named = (some: readonly Dimension[], labels: readonly Label[]) =>
    labels.map((label, d) => withUnit(naming.label(some[d].name, label), some[d].name, label));
  const entries = combinations(groups, Infinity).flatMap((group) => {
    const rows = points.map((point) =>
      columns.map((column) => estimateAt(group.offset + point.offset + column.offset)),
    );
    const sizes = columns.map((_, j) =>
      rows.reduce((most, cells) => Math.max(most, Math.abs(cells[j]?.value ?? 0)), 0),
    );
    // Columns of variables each have their own units, and the smallest must show.
    const size = responseDimensions.includes(across?.name ?? "")
      ? Math.min(...sizes.filter(Boolean))
      : Math.max(...sizes);
    return rows.map((cells, i) => ({
      stubs: [...named(groups, group.labels), ...named(along, points[i].labels)],
      cells,
      scale: size,
    }));
  });

  const headings = across
    ? across.labels.map((label) => withUnit(naming.heading(across.name, label), across.name, label))
    : ["Estimate"];
  const byFit = headings.flatMap((text) => fits.find(({ name }) => name === text) ?? []);
  const subject = lone.map(({ name, labels }) => withUnit(naming.heading(name, labels[0]), name, labels[0]));
  const isDescribed =
    array.description && results.every(({ result }) => result.arrays[key].description === array.description);
  return {
    title: [array.title ?? heading(key), ...subject].join(": "),
    stubHeadings: [...groups.map(({ name }) => heading(name)), ...along.map(({ name }) => naming.axis(name) || "Date")],
    headings,
    entries,
    footers: byFit.length === headings.length ? statisticFooters(byFit, settings.statistics, naming, false) : [],
    levels: headings.map(() => band?.level),
    notes: [
      ...(isDescribed ? [array.description ?? ""] : []),
      ...remarks,
      ...(band ? medianNotes(fits, Boolean(stdErrors)) : []),
      ...verdictNotes(fits),
    ],
  };
}
