import type { Label } from "../result/schema";
import { isGroup, type Options } from "./change-options";

/** The options that single out shocks by name. None of them changes the shocks themselves. */
export const shockOptions = ["shockSizes", "ratios", "forecast", "counterfactual"];
const listKeys = ["shocks", "without"];

export const withoutShockOptions = (options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([key]) => !shockOptions.includes(key)));

/** Whether `shockSizes` sizes this shock, which is one of `all`. */
export function isSized({ shockSizes }: Options, shock: Label, all: readonly Label[]): boolean {
  return Array.isArray(shockSizes) && shockSizes.some((size) => (size?.shock ?? all[0]) === shock);
}

/**
 * Options that name the baseline's shocks, `names`, with a variant's own names in their place. An item of a list, such
 * as a size, goes if the variant lacks its shock. Undefined if nothing needs to change.
 */
export function inOwnNames(
  options: Options,
  names: readonly Label[],
  own: ReadonlyMap<unknown, Label>,
): Options | undefined {
  const rename = (name: unknown): unknown => own.get(name) ?? name;
  const renameItem = (item: unknown): unknown[] => {
    if (!isGroup(item)) return [item];
    const name = item.shock ?? (names.length === 1 ? names[0] : undefined);
    if (!own.has(name)) return names.includes(name as Label) ? [] : [item];
    return [own.get(name) === name ? item : { ...item, shock: own.get(name) }];
  };
  const renameOption = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.flatMap(renameItem);
    if (!isGroup(value)) return value;
    const entries = Object.entries(value);
    return Object.fromEntries(
      entries.map(([key, inner]) => [key, listKeys.includes(key) && Array.isArray(inner) ? inner.map(rename) : inner]),
    );
  };
  const entries = Object.entries(options);
  const renamed = Object.fromEntries(
    entries.map(([key, value]) => [key, shockOptions.includes(key) ? renameOption(value) : value]),
  );
  return JSON.stringify(renamed) === JSON.stringify(options) ? undefined : renamed;
}
