import type { OptionField } from "@shockwise/core";
import { itemsOf, namesColumns, scalarsOf, takes, valuesOf } from "./accepts";
import { isGroup } from "./spec";
import { describeKinds, toText } from "./text";

/** How a field is shown. */
export interface Control {
  kind: "one" | "several" | "text";
  value: unknown;
  choices: unknown[];
  /** What holds while nothing is entered. */
  placeholder: string;
}

export function labelOf(choice: unknown): string {
  if (typeof choice === "boolean") return choice ? "yes" : "no";
  return typeof choice === "string" ? choice : JSON.stringify(choice);
}

export const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());

function choicesOf(field: OptionField, columns: readonly string[]): unknown[] {
  if (namesColumns(field)) return [...columns];
  const lists = [...scalarsOf(field.accepts), ...itemsOf(field.accepts)].map(valuesOf);
  return lists.includes(undefined) ? [] : [...new Set(lists.flat())];
}

function placeholderOf(field: OptionField, kind: Control["kind"]): string {
  const { accepts, default: fallback, required } = field;
  if (listOf(fallback).length > 0 && (!isGroup(fallback) || takes(accepts, "object"))) {
    return `${kind === "text" ? toText(fallback, accepts) : listOf(fallback).map(labelOf).join(", ")} (default)`;
  }
  if (kind === "text") return describeKinds(accepts);
  return required ? "Choose…" : "Not set";
}

export function controlOf(field: OptionField, given: unknown, columns: readonly string[]): Control {
  // An option such as `transition` is either one value or a group, whose parts have fields of their own.
  const isInParts = isGroup(given) && !takes(field.accepts, "object");
  const value = isInParts ? undefined : given;
  const offered = choicesOf(field, columns);
  const kind = offered.length === 0 ? "text" : takes(field.accepts, "array") ? "several" : "one";
  const chosen = kind === "one" && value !== undefined ? [value] : listOf(value);
  return {
    kind,
    value,
    // What a link or an example has set stays in view even if it is not on offer, as a pattern of names is not.
    choices: [...new Set([...offered, ...chosen])],
    placeholder: isInParts ? "Set by its parts" : placeholderOf(field, kind),
  };
}

/** Adds a choice at the end or takes it out, since order matters in a list of variables. */
export function toggled({ accepts }: OptionField, value: unknown, choice: unknown): unknown {
  const before = listOf(value);
  const after = before.includes(choice) ? before.filter((other) => other !== choice) : [...before, choice];
  return after.length === 0 || (after.length === 1 && scalarsOf(accepts).length > 0) ? after[0] : after;
}
