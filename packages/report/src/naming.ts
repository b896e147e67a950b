import type { Label, Result } from "@shockwise/core";
import { type PeriodName, periodName } from "./calendar";
import { formatLabel } from "./text/numbers";
import { heading } from "./text/words";

/** What the reader sees in place of names. */
export interface Naming {
  /** A label in a key or a table. */
  label(dim: string, label: Label): string;
  /** A label over a panel, where it must also say what it is. */
  heading(dim: string, label: Label): string;
  unit(dim: string, label: Label): string | undefined;
  axis(dim: string): string;
  /** What introduces the labels of a dimension in a key, unless they explain themselves. */
  introduction(dim: string): string | undefined;
  period?: PeriodName;
}

export const shockDimensions = ["shock", "component"];
export const responseDimensions = ["response", "variable", "ratio"];
const selfExplaining = [
  ...responseDimensions,
  "component",
  "parameter",
  "statistic",
  "result",
  "variant",
  "scheme",
  "path",
];

function lookUp(words: Record<string, string> | undefined, key: string): string | undefined {
  return words && Object.hasOwn(words, key) ? words[key] : undefined;
}

/** A key such as `shock:rate` names a label on one dimension, where a shock and a variable share a name. */
export function namingOf(results: readonly Result[], { labels, units } = results[0].display ?? {}): Naming {
  const period = results.every(periodName) ? periodName(results[0]) : undefined;
  const shocks = results.flatMap(({ arrays }) => Object.values(arrays).flatMap((array) => array.labels.shock ?? []));
  const exact = (dim: string, label: Label) =>
    lookUp(labels, `${dim}:${label}`) ?? (dim === "component" ? lookUp(labels, `shock:${label}`) : undefined);
  const asShock = (text: string) => (/shock/i.test(text) ? text : `${text} shock`);
  const label = (dim: string, name: Label) => {
    const own = typeof name === "string" ? lookUp(labels, name) : undefined;
    const text = own ?? (dim === "statistic" ? heading(String(name)) : formatLabel(name));
    return exact(dim, name) ?? (dim === "component" && shocks.includes(name) ? asShock(text) : text);
  };
  const periods = heading(`${period ?? "period"}s`);
  const axes = new Map([
    ["horizon", `${periods} after the shock`],
    ["step", `${periods} ahead`],
    ["date", ""],
  ]);
  return {
    period,
    label,
    heading(dim, name) {
      const text = label(dim, name);
      if (exact(dim, name) !== undefined || selfExplaining.includes(dim)) return text;
      if (dim === "shock") return asShock(text);
      return `${heading(dim)}${typeof name === "number" ? "" : ":"} ${text}`;
    },
    unit: (dim, name) => (responseDimensions.includes(dim) ? lookUp(units, String(name)) : undefined),
    axis: (dim) => axes.get(dim) ?? heading(dim),
    introduction: (dim) => (selfExplaining.includes(dim) ? undefined : `${heading(dim)}:`),
  };
}
