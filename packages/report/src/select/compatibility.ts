import { InputError, type LabelledArray, type NamedResult, quote, quoteList } from "@shockwise/core";
import { periodName } from "../calendar";
import { percent } from "../text/words";

export interface Part extends NamedResult {
  array: LabelledArray;
}

const listed = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function refuse([a, b]: readonly Part[], reason: string, remedy: string): never {
  throw new InputError(`${quote(a.name)} and ${quote(b.name)} cannot be shown together: ${reason}.`, remedy);
}

/** Refuses results whose arrays have another shape, or another clock. */
export function requireAlike([first, ...rest]: readonly Part[]): void {
  for (const other of rest) {
    const pair = [first, other];
    const [own, its] = pair.map(({ result }) => periodName(result));
    if (own && its && own !== its)
      refuse(pair, `one is in ${own}s and the other in ${its}s`, "Fit both at one frequency, or show each alone.");
    if (first.array.dims.join() !== other.array.dims.join()) {
      const [a, b] = pair.map(({ array }) => quoteList(array.dims));
      refuse(
        pair,
        `one has the dimensions ${a}, and the other ${b}`,
        'Choose one label of the extra dimension with "select", or show each alone.',
      );
    }
  }
}

/** Refuses results whose chosen parts have nothing in common, or measure a variable in different ways. */
export function requireComparable(key: string, [first, ...rest]: readonly Part[], chosen: readonly string[]): void {
  for (const other of rest) {
    const pair = [first, other];
    for (const dim of first.array.dims) {
      const [own, its] = pair.map(({ array }) => array.labels[dim]);
      const shared = own.filter((label) => its.includes(label)).map(String);
      if (shared.length === 0 && (dim === "shock" || !chosen.includes(dim))) {
        const remedy =
          dim === "shock"
            ? `If two are the same shock, say so: --shocks ${quote(`${own[0]}|${its[0]}`)}.`
            : "Show each alone.";
        refuse(
          pair,
          `they share no ${dim}. One has ${quoteList(own.map(String))}, and the other ${quoteList(its.map(String))}`,
          remedy,
        );
      }
      for (const name of dim === "response" || dim === "variable" ? shared : []) {
        const [isSummed, itsIsSummed] = pair.map(({ result }) => listed(result.options.cumulate).includes(name));
        if (isSummed !== itsIsSummed && ["irf", "robustIrf", "fevd"].includes(key)) {
          refuse(
            pair,
            `${quote(name)} is cumulated in only one`,
            'Fit both with the same "cumulate", or leave it out of "responses".',
          );
        }
        const units = pair.map(({ result }) => new Map(Object.entries(result.display?.units ?? {})).get(name));
        if (units[0] && units[1] && units[0] !== units[1] && !chosen.includes(`unit ${name}`)) {
          refuse(
            pair,
            `${quote(name)} is in ${quote(units[0])} in one and ${quote(units[1])} in the other`,
            'If these are the same, give its "units" here.',
          );
        }
      }
    }
  }
}

/** The levels of the bands that every result with bands has. */
export function sharedLevels(parts: readonly Part[]): number[] {
  const banded = parts.filter(({ array }) => array.bands?.length);
  const lists = banded.map(({ array }) => (array.bands ?? []).map(({ level }) => level));
  const shared = (lists[0] ?? []).filter((level) => lists.every((list) => list.includes(level)));
  if (banded.length === 0 || shared.length > 0) return shared;
  const described = banded.map(({ name }, i) => `${quote(name)} has ${lists[i].map(percent).join(" and ")}`);
  throw new InputError(
    `The results share no level of band: ${described.join(", ")}.`,
    'Fit them with the same "bands", or give --bands none.',
  );
}

/** What the reader should know of results that can be shown together, but may mislead. */
export function remarksOn(key: string, parts: readonly Part[]): string[] {
  const sizes = parts.map(({ result }) =>
    JSON.stringify(listed(result.options.shockSizes), ["variable", "size", "horizon"]),
  );
  const isSized = ["irf", "cumulativeIrf", "robustIrf"].includes(key);
  return isSized && new Set(sizes).size > 1 ? ["The shocks are not of the same size in every result."] : [];
}
