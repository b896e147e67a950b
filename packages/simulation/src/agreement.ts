import { quote, quoteList, type Warning } from "@shockwise/core";
import type { Outline, Shard } from "./shard";

/** Each option's value as JSON, by its dotted path. */
function settingsOf(value: unknown, path: readonly string[] = []): [string, string][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    return value === undefined ? [] : [[path.join("."), JSON.stringify(value)]];
  }
  return Object.entries(value).flatMap(([key, inner]) => settingsOf(inner, [...path, key]));
}

/** An option that one release lacks makes no difference, so long as the other left it at its default. */
function optionDifference(own: Outline, other: Outline): string | undefined {
  const [ours, theirs] = [own, other].map(({ options }) => new Map(settingsOf(options)));
  const path = [...ours.keys(), ...theirs.keys()].find((key) => {
    if (!theirs.has(key)) return !own.atDefault.includes(key);
    return ours.has(key) ? ours.get(key) !== theirs.get(key) : !other.atDefault.includes(key);
  });
  return path && `its option ${quote(path)} is ${theirs.get(path) ?? "unset"}, not ${ours.get(path) ?? "unset"}`;
}

/** What makes `other` belong to another run than `shard`, if anything does. Wording and layout may differ by release. */
export function differenceOf(shard: Shard, other: Shard): string | undefined {
  if (shard.study.name !== other.study.name) return `it is of the study ${quote(other.study.name)}`;
  const option = optionDifference(shard.study, other.study);
  if (option) return option;
  if (shard.study.dataHash !== other.study.dataHash) return "it was made from other data";
  if (shard.study.replications !== other.study.replications) return "it has another number of replications";
  return shard.of === other.of ? undefined : `it is one of ${other.of} shards, not of ${shard.of}`;
}

/** The one cell of a study with no grid has no name. */
export function cellLabels({ cells, dimension }: Outline): string[] {
  return cells.map(({ label }) => (dimension ? String(label) : ""));
}

/** The cells, rows and tests of `studies` that `kept` lacks. */
export function missingFrom(kept: Outline, studies: readonly Outline[]): string[] {
  const beyond = (namesOf: (study: Outline) => string[]): string[] =>
    [...new Set(studies.flatMap(namesOf))].filter((name) => !namesOf(kept).includes(name));
  return [...beyond(cellLabels), ...beyond(({ rows }) => rows), ...beyond(({ tests }) => tests)];
}

/** An outline that says what it lacks of those of other releases. */
export function withOmissions(kept: Outline, studies: readonly Outline[]): Outline {
  const omitted = [...new Set([...studies.flatMap((study) => study.omitted), ...missingFrom(kept, studies)])];
  return { ...kept, omitted };
}

export function omissionWarnings({ omitted }: Outline): Warning[] {
  if (omitted.length === 0) return [];
  return [
    {
      code: "partial-study",
      message: `Some replications come from a release without ${quoteList(omitted, "or")}, so the result has none.`,
      remedy: "Run the study again with one release, and no checkpoint. The other numbers do not depend on it.",
    },
  ];
}
