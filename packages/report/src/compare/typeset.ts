import { InputError } from "@shockwise/core";
import { csvText } from "../formats/csv-text";
import type { Row, Table } from "../tables/table";
import { decimalsFor, formatEnd, formatNumber } from "../text/numbers";
import { percent } from "../text/words";
import type { Comparison, Entry, Estimate } from "./comparison";
import type { TableSettings } from "./options";

const starLevels = [0.1, 0.05, 0.01];

const hasInterval = ({ lower, upper }: Estimate): boolean => !Number.isNaN(lower) && !Number.isNaN(upper);
const some = ({ entries }: Comparison, has: (cell: Estimate) => boolean): boolean =>
  entries.some(({ cells }) => cells.some((cell) => cell && has(cell)));

/** Three decimals, with more where an error is small and fewer where an estimate is large. */
function decimalsOf({ cells, scale }: Entry, { digits, percent: inPercent }: TableSettings): number {
  const largest = Math.max(...cells.map((cell) => Math.abs(cell?.value ?? 0) || 0));
  const usual = inPercent ? 1 : Math.min(3, largest ? decimalsFor(largest, 4) : 3);
  return digits ?? Math.max(usual, decimalsFor(scale, 2) || -Infinity);
}

function belowOf(comparison: Comparison, { below, stars }: TableSettings): NonNullable<TableSettings["below"]> {
  const [hasErrors, hasIntervals] = [some(comparison, ({ error }) => error >= 0), some(comparison, hasInterval)];
  if (stars && !some(comparison, ({ pValue }) => pValue >= 0)) {
    throw new InputError("These estimates have no p-values to star.", 'Leave out "stars".', { option: "stars" });
  }
  if (below === undefined) return hasErrors ? "errors" : hasIntervals ? "intervals" : "none";
  if (below === "none" || (below === "intervals" ? hasIntervals : hasErrors)) return below;
  const remedy = hasErrors ? "Give --below errors." : hasIntervals ? "Give --below intervals." : "Give --below none.";
  throw new InputError(`These estimates have no ${below === "intervals" ? below : "standard errors"}.`, remedy, {
    option: "below",
  });
}

function intervalNote({ levels, headings }: Comparison): string {
  const known = [...new Set(levels.filter((level) => level !== undefined))];
  if (known.length <= 1) return `${known.length === 1 ? `${percent(known[0])} intervals` : "Intervals"} in brackets.`;
  return `Intervals in brackets: ${levels.flatMap((level, j) => (level ? `${percent(level)} for ${headings[j]}` : [])).join(", ")}.`;
}

/** The comparison with its numbers formatted. */
export function typesetComparison(comparison: Comparison, settings: TableSettings): Table {
  const { title, stubHeadings, headings, entries, footers } = comparison;
  const below = belowOf(comparison, settings);
  const blanks = stubHeadings.map(() => "");
  const body = entries.flatMap((entry, i): Row[] => {
    const { stubs, cells } = entry;
    const decimals = decimalsOf(entry, settings);
    const stars = ({ pValue }: Estimate) =>
      settings.stars ? "*".repeat(starLevels.filter((level) => pValue < level).length) : "";
    const under = (cell?: Estimate): string => {
      if (!cell || below === "none") return "";
      if (below === "intervals")
        return hasInterval(cell) ? `[${formatEnd(cell.lower, decimals)}, ${formatEnd(cell.upper, decimals)}]` : "";
      if (!(cell.error > 0)) return "";
      return `(${below === "t" ? formatNumber(cell.value / cell.error, 2) : formatNumber(cell.error, decimals)})`;
    };
    const firstChange = stubs.findIndex((stub, d) => d === stubs.length - 1 || stub !== entries[i - 1]?.stubs[d]);
    const main = [
      ...stubs.map((stub, d) => (d < firstChange ? "" : stub)),
      ...cells.map((cell) => (cell ? formatNumber(cell.value, decimals) + stars(cell) : "")),
    ];
    return [
      { cells: main },
      ...(cells.some(under) ? [{ cells: [...blanks, ...cells.map(under)], secondary: true }] : []),
    ];
  });
  const foot = footers.map(({ name, values, format }, i) => ({
    cells: [
      name,
      ...blanks.slice(1),
      ...values.map((value) => (typeof value === "number" ? format(value) : (value ?? ""))),
    ],
    startsFooter: i === 0,
  }));
  const explanations = {
    errors: "Standard errors in parentheses.",
    t: "t-ratios in parentheses.",
    intervals: intervalNote(comparison),
    none: "",
  };
  const notes = [
    settings.percent ? "In percent." : "",
    explanations[below],
    settings.stars
      ? starLevels
          .map((level, i) => `${"*".repeat(i + 1)} p < ${level}`)
          .join(", ")
          .concat(".")
      : "",
  ];
  return {
    source: "table",
    title,
    columns: [
      ...stubHeadings.map((heading) => ({ heading, numeric: false })),
      ...headings.map((heading) => ({ heading, numeric: true })),
    ],
    rows: [...body, ...foot],
    notes: [notes.filter(Boolean).join(" "), ...comparison.notes].filter(Boolean),
    cut: false,
    centred: true,
  };
}

/** Every number at full precision in a cell of its own, since a spreadsheet reads `(0.03)` as negative. */
export function comparisonCsv(comparison: Comparison): string {
  const { stubHeadings, headings, entries, footers, levels, notes } = comparison;
  const fields = { value: "estimate", error: "stdError", lower: "lower", upper: "upper", pValue: "pValue" };
  const blanks = stubHeadings.slice(1).map(() => "");
  const body = entries.flatMap(({ stubs, cells }) =>
    Object.entries(fields).flatMap(([field, name]) => {
      const numbers = cells.map((cell) => cell?.[field as keyof Estimate] ?? Number.NaN);
      return field === "value" || !numbers.every(Number.isNaN) ? [[...stubs, name, ...numbers]] : [];
    }),
  );
  const foot = [
    ...(some(comparison, hasInterval) ? [{ name: "Level of the intervals", values: levels }] : []),
    ...footers,
  ];
  return csvText(
    [...stubHeadings.map((heading) => heading || "name"), "quantity", ...headings],
    [
      ...body,
      ...foot.map(({ name, values }) => [name, ...blanks, "statistic", ...values]),
      ...notes.map((note) => [note, ...blanks, "note", ...headings.map(() => "")]),
    ],
  );
}
