import type { Parameter } from "@shockwise/core";
import type { Naming } from "../naming";
import { requireKnown } from "../select/options";
import type { Comparison, Entry, Estimate, Fit } from "./comparison";
import { medianNotes, verdictNotes } from "./fits";
import { setFooters, statisticFooters } from "./footers";
import type { TableSettings } from "./options";

function estimateOf({ estimate, stdError, lower, upper, pValue }: Parameter): Estimate {
  const known = (value?: number | null) => value ?? Number.NaN;
  return {
    value: known(estimate),
    error: known(stdError),
    lower: known(lower),
    upper: known(upper),
    pValue: known(pValue),
  };
}

/** A column for each fit and a row for each parameter. */
export function compareParameters(
  fits: readonly Fit[],
  { rows, statistics }: TableSettings,
  naming: Naming,
): Comparison {
  const all = fits.flatMap(({ parameters }) => parameters);
  const names = [...new Set(all.map(({ name }) => name))];
  for (const row of rows ?? []) requireKnown(row, names, "parameter", "rows");
  const entries = (rows ?? names).flatMap((name): Entry[] => {
    const own = fits.map(({ parameters }) => parameters.filter((parameter) => parameter.name === name));
    // A name that a fit uses in several groups gets a row for each.
    const isShared = own.some((namesakes) => namesakes.length > 1);
    const groups = isShared ? [...new Set(own.flat().map(({ group }) => group))] : [undefined];
    return groups.map((group) => {
      const cells = own.map((namesakes) =>
        namesakes
          .filter((one) => !isShared || one.group === group)
          .map(estimateOf)
          .at(0),
      );
      const sizes = cells.map(
        (cell) => (cell && (cell.error > 1e-10 * Math.abs(cell.value) ? cell.error : Math.abs(cell.value))) || Infinity,
      );
      return {
        stubs: [`${naming.label("parameter", name)}${group ? ` (${group})` : ""}`],
        cells,
        scale: Math.min(...sizes),
      };
    });
  });
  return {
    title: "Estimates",
    stubHeadings: [""],
    headings: fits.map(({ name }) => name),
    entries,
    footers: [...statisticFooters(fits, statistics, naming, true), ...setFooters(fits, rows ?? names, naming)],
    levels: fits.map(({ level }) => level),
    notes: [...medianNotes(fits), ...verdictNotes(fits)],
  };
}
