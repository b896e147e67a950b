import { countOf, InputError, quote, requireRoomFor, suggest } from "@shockwise/core";
import { groupsOf } from "../fit/groups";
import type { Variable } from "../fit/system";
import { columnOf, type Selection } from "./selection";

/** A column with more levels than this share of its rows names them, and does not group them. */
const IDENTIFIER_SHARE = 0.8;
const MOST_LEVELS = 1000;

/** Turns a model's columns into variables, and keeps what it did for the result's notes. */
export interface Coding {
  /** The column itself, or for a category a dummy for each level but the base, named `column=level`. */
  variables(name: string, keepsBase?: boolean): Variable[];
  /** The column itself, or for a category of two levels the dummy of the one that is not the base. */
  outcome(name: string): Variable;
  notes(): string[];
}

interface Level {
  value: number;
  label: string;
}

function levelsOf(selection: Selection, name: string): Level[] {
  const rows = selection.rows.length;
  const { levels: values } = groupsOf(columnOf(selection, name));
  const refuse = (fault: string, remedy: string): InputError =>
    new InputError(`Column ${quote(name)} is a category with ${fault}.`, remedy, { column: name });
  if (values.length === 1) {
    const only = `only one level in the sample, ${quote(selection.levelOf(name, values[0]))}`;
    throw refuse(only, "Leave it out, or choose a sample in which it varies.");
  }
  const size = `${countOf(values.length, "level")} in ${countOf(rows, "row")}`;
  if (values.length > 2 && values.length > IDENTIFIER_SHARE * rows) {
    throw refuse(
      `${size}, so it looks like an identifier`,
      "Leave it out: its dummies would fit nearly every row exactly.",
    );
  }
  if (values.length > MOST_LEVELS) throw refuse(size, 'Merge levels, or take its effects out with "absorb" in iv.');
  requireRoomFor(rows * values.length, `The dummies of ${quote(name)}`, 'Take its effects out with "absorb" in iv.');
  const { compare } = new Intl.Collator("en");
  const levels = values.map((value) => ({ value, label: selection.levelOf(name, value) }));
  const areNumbers = levels.every(({ label }) => !Number.isNaN(Number(label)));
  return levels.sort((a, b) => (areNumbers ? Number(a.label) - Number(b.label) : compare(a.label, b.label)));
}

/** The base that `baseLevels` gives each category. */
function chosenBases({ categories }: Selection, baseLevels: readonly string[]): Map<string, string> {
  const longestFirst = [...categories].sort((a, b) => b.length - a.length);
  return new Map(
    baseLevels.map((entry) => {
      const name = longestFirst.find((known) => entry.toLowerCase().startsWith(`${known.toLowerCase()}=`));
      if (name !== undefined) return [name, entry.slice(name.length + 1)];
      const problem = `Option "baseLevels" holds ${quote(entry)}, which names no category of the model.`;
      const remedy = 'Write column=level, and list a numeric column in "categories" too.';
      throw new InputError(problem, remedy, { option: "baseLevels" });
    }),
  );
}

/** Codes the categories of a selection. `baseLevels` is the option of that name, and levels are otherwise in sorted order. */
export function createCoding(selection: Selection, baseLevels: readonly string[]): Coding {
  const bases = chosenBases(selection, baseLevels);
  const notes = new Map<string, string>();
  const split = (name: string): { base: Level; levels: Level[] } => {
    const levels = levelsOf(selection, name);
    const labels = levels.map(({ label }) => label);
    const wanted = bases.get(name) ?? labels[0];
    if (labels.includes(wanted)) return { base: levels[labels.indexOf(wanted)], levels };
    const problem = `Column ${quote(name)} has no level ${quote(wanted)} in the sample.`;
    throw new InputError(problem, suggest(wanted, labels), { option: "baseLevels", column: name });
  };
  const dummy = (name: string, { value }: Level): Float64Array =>
    columnOf(selection, name).map((cell) => Number(cell === value));
  return {
    variables(name, keepsBase = false) {
      if (!selection.categories.has(name)) return [{ name, values: columnOf(selection, name) }];
      const { base, levels } = split(name);
      const role = keepsBase ? "With no constant, each has a dummy" : `Its base level is ${quote(base.label)}`;
      if (!notes.has(name)) notes.set(name, `${quote(name)} is a category of ${levels.length} levels. ${role}.`);
      const kept = levels.filter((level) => keepsBase || level !== base);
      return kept.map((level) => ({ name: `${name}=${level.label}`, values: dummy(name, level) }));
    },
    outcome(name) {
      if (!selection.categories.has(name)) return { name, values: columnOf(selection, name) };
      const { base, levels } = split(name);
      const [one, ...more] = levels.filter((level) => level !== base);
      if (more.length > 0) {
        const problem = `The outcome ${quote(name)} is a category of ${levels.length} levels, among them ${[base, one, more[0]].map(({ label }) => quote(label)).join(", ")}.`;
        throw new InputError(problem, "Recode it to two levels, or to numbers.", { option: "y", column: name });
      }
      notes.set(name, `The outcome ${quote(name)} is 1 for ${quote(one.label)} and 0 for ${quote(base.label)}.`);
      return { name, values: dummy(name, one) };
    },
    notes: () => [...notes.values()],
  };
}
