import type { ErrorPlace, OptionField } from "@shockwise/core";
import type { ListedExample, Method, Spec } from "../catalogue/catalogue";
import { idOf, namesColumns, takes } from "./accepts";
import { listOf } from "./control";
import { valueAt, withValue } from "./spec";

/** A form this short has nothing folded away. */
const fewFields = 10;

const isPeriod = ({ accepts }: OptionField): boolean => accepts.some(({ format }) => format === "period");

/** Leaves out the fields that belong to a choice which was not made. */
export function activeFields(fields: readonly OptionField[], spec: Spec): OptionField[] {
  const choiceAt = (path: string[]): unknown =>
    valueAt(spec, path) ?? fields.find((field) => idOf(field) === idOf({ path }))?.default;
  return fields.filter(({ when }) => !when || choiceAt(when.path) === when.value);
}

/** Common are the required options, the choices that others hang on, the sample, and those that an example sets. */
export function isCommon(field: OptionField, method: Method, examples: readonly ListedExample[]): boolean {
  if (field.required || method.fields.length <= fewFields || (field.path.length === 1 && isPeriod(field))) return true;
  if (method.fields.some(({ when }) => when && idOf(when) === idOf(field))) return true;
  return examples
    .flatMap(({ fits }) => fits)
    .some(({ estimator, options }) => estimator === method.name && valueAt(options, field.path) !== undefined);
}

/** Sets a field, and drops the options of a choice that this undoes. */
export function withField(spec: Spec, fields: readonly OptionField[], field: OptionField, value: unknown): Spec {
  const chosen = field.when && value !== undefined ? withValue(spec, field.when.path, field.when.value) : spec;
  const changed = withValue(chosen, field.path, value);
  const active = new Set(activeFields(fields, changed).map(idOf));
  return activeFields(fields, spec)
    .filter((other) => !active.has(idOf(other)))
    .reduce((kept, { path }) => withValue(kept, path, undefined), changed);
}

/** What still means the same under another estimator: the columns, the sample, and whatever both require. */
export function carriedOver(spec: Spec, from: Method, to: Method): Spec {
  const kept = to.fields.filter((field) => {
    const old = from.fields.find((other) => idOf(other) === idOf(field));
    const value = valueAt(spec, field.path);
    if (!old || value === undefined || field.path.length > 1) return false;
    const type = Array.isArray(value) ? "array" : Number.isInteger(value) ? "integer" : typeof value;
    return takes(field.accepts, type) && (namesColumns(field) || isPeriod(field) || (old.required && field.required));
  });
  return Object.fromEntries(kept.map(({ path }) => [path[0], spec[path[0]]]));
}

/** The field that an error belongs beside: the option's own, the nearest to it, or the one that names the column. */
export function fieldAt(fields: readonly OptionField[], spec: Spec, place: ErrorPlace): OptionField | undefined {
  const { option, column } = place;
  const names = (field: OptionField): boolean =>
    listOf(valueAt(spec, field.path)).some((name) => String(name).toLowerCase() === column?.toLowerCase());
  return (
    fields.find((field) => idOf(field) === option) ??
    fields.findLast((field) => option?.startsWith(`${idOf(field)}.`)) ??
    fields.find((field) => option && idOf(field).startsWith(`${option}.`)) ??
    fields.find((field) => namesColumns(field) && names(field))
  );
}
