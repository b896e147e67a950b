import { findCollinearity, type Matrix } from "@shockwise/linalg";
import { InputError } from "../errors";
import { quote, quoteList } from "../wording";
import { type Frame, resolveColumn } from "./frame";

/** A column that two options list, though it can have only one role. */
export interface Clash {
  column: string;
  options: [earlier: string, later: string];
}

/** Refuses a column that is named twice, within one option or across several. The keys are the options. */
export function requireDistinctColumns(frame: Frame, roles: Record<string, readonly string[]>): void {
  const seen = new Map<string, string>();
  const clashes: Clash[] = [];
  for (const [option, names] of Object.entries(roles)) {
    for (const column of names.map((name) => resolveColumn(frame, name))) {
      const earlier = seen.get(column);
      if (earlier === undefined) seen.set(column, option);
      else clashes.push({ column, options: [earlier, option] });
    }
  }
  if (clashes.length === 0) return;
  const [{ column, options }] = clashes;
  const [earlier, option] = options;
  const where = earlier === option ? `twice in "${option}"` : `in both "${earlier}" and "${option}"`;
  const error = new InputError(`Column ${quote(column)} is listed ${where}.`, "List it once.", { option, column });
  // All of them go with the error, so that a pattern can give way.
  throw Object.defineProperty(error, "clashes", { value: clashes });
}

/** Refuses a column that takes one value throughout the sample. */
export function requireVariation(name: string, values: Float64Array): void {
  if (values.some((value) => value !== values[0])) return;
  throw new InputError(
    `Column ${quote(name)} is constant: it is ${values[0]} throughout the sample.`,
    "Leave it out, or choose a sample in which it varies.",
    { column: name },
  );
}

/** Refuses a column of `design` that is a combination of earlier ones, naming them all. Put the constant first. */
export function requireFullRank(design: Matrix, names: readonly string[]): void {
  const found = findCollinearity(design);
  if (!found) return;
  const column = names[found.column];
  const others = found.dependsOn.map((j) => names[j]);
  const fault = others.length === 0 ? "zero throughout the sample" : `an exact combination of ${quoteList(others)}`;
  const remedy = others.length === 0 ? "Leave it out." : "Leave one of them out: their effects cannot be told apart.";
  throw new InputError(`Column ${quote(column)} is ${fault}.`, remedy, { column });
}
