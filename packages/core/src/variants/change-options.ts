import { InputError } from "../errors";
import type { OptionField } from "../options/describe";
import { quote, suggest } from "../wording";

export type Options = Record<string, unknown>;

export const isGroup = (value: unknown): value is Options =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function valueAt(options: unknown, path: readonly string[]): unknown {
  return path.reduce((group, key) => (isGroup(group) && Object.hasOwn(group, key) ? group[key] : undefined), options);
}

/** Null leaves the option out. */
function withValue(options: unknown, [key, ...rest]: readonly string[], value: unknown): Options {
  const { [key]: old, ...others } = isGroup(options) ? options : {};
  if (value === null && (rest.length === 0 || !isGroup(old)))
    return rest.length > 0 && old !== undefined ? { ...others, [key]: old } : others;
  return { ...others, [key]: rest.length > 0 ? withValue(old, rest, value) : value };
}

/** Refuses a dotted path that is no option, no group of options and no part of one. */
export function requireOption(path: string, fields: readonly OptionField[]): void {
  const leaves = fields.map((field) => field.path.join("."));
  const known = new Set(fields.flatMap((field) => field.path.map((_, i) => field.path.slice(0, i + 1).join("."))));
  const isInRecord = fields.some(
    ({ accepts }, i) => path.startsWith(`${leaves[i]}.`) && accepts.some(({ type }) => type === "object"),
  );
  if (known.has(path) || isInRecord) return;
  throw new InputError(`There is no option ${quote(path)} to vary.`, suggest(path, [...known]), { option: "vary" });
}

/**
 * The options with one changed. A name given for a group of alternatives, as in `identify: "long-run"`, chooses one,
 * and the options that only the old choice had go with it.
 */
export function changeOption(
  options: Options,
  dotted: string,
  value: unknown,
  fields: readonly OptionField[],
): Options {
  const tag = fields.find(
    ({ when }) => when && [when.path, when.path.slice(0, -1)].some((path) => path.join(".") === dotted),
  )?.when?.path;
  if (!tag || typeof value !== "string") return withValue(options, dotted.split("."), value);
  const groupPath = tag.slice(0, -1);
  const group = valueAt(options, groupPath);
  if (valueAt(options, tag) === value) return options;
  const belongs = (key: string): boolean =>
    fields.some(
      ({ path, when }) => when?.value === value && when.path.join() === tag.join() && path[groupPath.length] === key,
    );
  const kept = Object.entries(isGroup(group) ? group : {}).filter(([key]) => belongs(key));
  return withValue(options, groupPath, { ...Object.fromEntries(kept), [tag[tag.length - 1]]: value });
}
