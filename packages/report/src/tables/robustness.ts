import type { Result } from "@shockwise/core";
import type { Departure, Variant } from "@shockwise/core/variants";
import { cautionsOf, verdictHeadings } from "../cautions";
import { type Naming, namingOf } from "../naming";
import { formatLabel } from "../text/numbers";
import { count, heading, percent } from "../text/words";
import type { Table, TableLimits } from "./table";

function describeStretches(stretches: Departure["outside"], isParameter: boolean): string {
  if (stretches.length === 0) return "no";
  if (isParameter) return "yes";
  return stretches
    .map((ends) => [...new Set(ends.map(formatLabel))].join(typeof ends[0] === "number" ? "–" : " to "))
    .join(", ");
}

function variantNotes({ name, failure, verdict, warnings = [], shocks = [] }: Variant, naming: Naming): string[] {
  const renamed = shocks
    .filter((match) => match.name !== match.own || match.sign < 0)
    .map((match) => `${match.name} is its ${match.own}${match.sign < 0 ? " reversed" : ""}`);
  const notes = [
    ...(failure === undefined ? cautionsOf({ verdict, warnings }) : [failure]),
    ...(renamed.length > 0 ? [`Of the baseline's shocks, ${renamed.join(", ")}.`] : []),
  ];
  return notes.length > 0 ? [`${naming.label("variant", name)}: ${notes.join(" ")}`] : [];
}

/** Each variant's verdict, and where it leaves the baseline's band or changes sign. Every variant keeps a row. */
export function robustnessTables(result: Result, limits: TableLimits, naming = namingOf([result])): Table[] {
  if (!result.robustness) return [];
  const { baseline, variants, level, array } = result.robustness;
  const x = array === undefined ? undefined : result.arrays[array]?.figure?.x;
  const hasBand = x === undefined || level !== undefined;
  const most = Math.max(1, Math.floor(limits.rows / variants.length));
  const rows = variants.flatMap(({ name, failure, verdict, sample, departures = [] }) => {
    const judged = failure !== undefined ? "Failed" : verdict ? verdictHeadings[verdict.status] : "";
    const head = [
      naming.label("variant", name),
      sample ? count(sample.observations) : "",
      judged.replace("Identified by assumption", "Assumed"),
    ];
    const found = departures.slice(0, most).map(({ of, outside, opposite }) => [
      Object.entries(of)
        .map(([dim, label]) => naming.label(dim, label))
        .join(" to "),
      describeStretches(outside, "parameter" in of),
      describeStretches(opposite, "parameter" in of),
    ]);
    if (departures.length > most) found.push([`and ${count(departures.length - most)} more`, "", ""]);
    if (found.length === 0) found.push(name === baseline || failure !== undefined ? ["", "", ""] : ["all", "no", "no"]);
    return found.map((cells, i) => [...(i === 0 ? head : ["", "", ""]), ...cells]);
  });
  const isByShock = array !== undefined && result.arrays[array]?.dims.includes("shock");
  const headings = [
    "Variant",
    "Obs.",
    "Verdict",
    x === undefined ? "Parameter" : isByShock ? "Response to shock" : "Series",
    "Outside",
    "Other sign",
  ];
  const shown = (_: unknown, j: number) => hasBand || j !== 4;
  const where = `${naming.axis(x ?? "") || heading(x ?? "")} at which a variant`;
  const explanation =
    x === undefined
      ? "Whether a variant's estimate lies outside the baseline's interval, or has the other sign."
      : hasBand
        ? `${where} lies outside the baseline's ${percent(level ?? 0)} band, or has the other sign where the baseline's narrowest band excludes zero.`
        : `${where} has the other sign. The baseline has no band.`;
  return [
    {
      source: "variants",
      title: "Variants against the baseline",
      columns: headings.map((text, j) => ({ heading: text, numeric: j === 1, wraps: j !== 1 })).filter(shown),
      rows: rows.map((cells) => ({ cells: cells.filter(shown) })),
      notes: [explanation, ...variants.flatMap((variant) => variantNotes(variant, naming))],
      cut: variants.some(({ departures = [] }) => departures.length > most),
    },
  ];
}
