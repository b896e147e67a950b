import * as z from "zod";
import { InputError } from "../errors";
import type { OptionField } from "../options/describe";
import { countOf } from "../wording";
import { changeOption, isGroup, type Options, requireOption, valueAt } from "./change-options";

const mostVariants = 200;

/** The options that turn a fit into a robustness check. They stand in a spec beside the estimator's own. */
export const varyOptions = z.strictObject({
  vary: z
    .record(z.string(), z.array(z.unknown()).min(1))
    .optional()
    .describe("For each option, by its dotted path, a list of alternatives. Null leaves the option out"),
  variants: z
    .record(z.string(), z.record(z.string(), z.unknown()))
    .optional()
    .describe("Further variants by name, each with the options that it changes together"),
  allCombinations: z.boolean().default(false).describe("Fit every combination of the alternatives, not one at a time"),
  commonSample: z.boolean().default(false).describe("Fit the variants to the same dates, whatever their presample"),
});

/** The options of a robustness check, as a user writes them. */
export type VaryOptions = z.input<typeof varyOptions>;

export interface Planned {
  name: string;
  changes: Options;
  spec: Options;
}

export interface Plan {
  variants: Planned[];
  /** Its place among the variants. */
  baseline: number;
}

function describeValue(value: unknown): string {
  if (value === null || (Array.isArray(value) && value.length === 0)) return "none";
  if (Array.isArray(value)) return value.map(describeValue).join(", ");
  if (!isGroup(value)) return String(value);
  if (value.from !== undefined && value.to !== undefined) return `${value.from} to ${value.to}`;
  return Object.values(value).map(describeValue).join(" ");
}

const nameOf = (changes: Options): string =>
  Object.entries(changes)
    .map(([path, value]) => `${path} = ${describeValue(value)}`)
    .join(", ");

function listChanges({ vary = {}, allCombinations }: z.output<typeof varyOptions>): Options[] {
  const lists = Object.entries(vary).map(([path, values]) => values.map((value): Options => ({ [path]: value })));
  const count = allCombinations ? lists.reduce((total, list) => total * list.length, 1) : lists.flat().length;
  if (count > mostVariants) {
    throw new InputError(
      `That makes ${countOf(count, "variant")}, and the limit is ${mostVariants}.`,
      "Give fewer alternatives.",
      {
        option: "vary",
      },
    );
  }
  if (!allCombinations || lists.length === 0) return lists.flat();
  return lists.reduce((all, list) => all.flatMap((changes) => list.map((change) => ({ ...changes, ...change }))));
}

/**
 * The fits to run, in the order given. The baseline is the spec itself, with the first alternative of any required
 * option that it lacks. `identity` is the same for two specs that ask for the same fit, which is then run once.
 */
export function planVariants(
  spec: Options,
  settings: z.output<typeof varyOptions>,
  fields: readonly OptionField[],
  identity: (spec: Options) => string,
): Plan {
  const { vary = {}, variants: named = {} } = settings;
  for (const path of [vary, ...Object.values(named)].flatMap(Object.keys)) requireOption(path, fields);
  const apply = (start: Options, changes: Options): Options =>
    Object.entries(changes).reduce((options, [path, value]) => changeOption(options, path, value, fields), start);
  const isLacking = (dotted: string): boolean =>
    valueAt(spec, dotted.split(".")) === undefined &&
    fields.some(
      ({ path, required, when }) =>
        required && path.join(".") === dotted && (!when || valueAt(spec, when.path) === when.value),
    );
  const base = apply(
    spec,
    Object.fromEntries(Object.entries(vary).flatMap(([path, [first]]) => (isLacking(path) ? [[path, first]] : []))),
  );

  const wishes = [
    ...listChanges(settings).map((changes) => [nameOf(changes), changes] as const),
    ...Object.entries(named),
  ];
  const byIdentity = new Map<string, Planned>();
  for (const [name, changes] of wishes) {
    const planned = { name, changes, spec: apply(base, changes) };
    if (!byIdentity.has(identity(planned.spec))) byIdentity.set(identity(planned.spec), planned);
  }
  const listed = byIdentity.get(identity(base));
  const baseline = { name: listed ? `${listed.name} (baseline)` : "baseline", changes: {}, spec: base };
  const variants = listed
    ? [...byIdentity.values()].map((planned) => (planned === listed ? baseline : planned))
    : [baseline, ...byIdentity.values()];
  if (variants.length < 2) {
    throw new InputError(
      "No alternative differs from the baseline.",
      "Give one that does, such as --vary lags=2,4,6.",
      { option: "vary" },
    );
  }
  const names = variants.map(({ name }) => name);
  return {
    variants: variants.map((planned, i) =>
      names.indexOf(planned.name) < i ? { ...planned, name: `${planned.name} (${i + 1})` } : planned,
    ),
    baseline: variants.indexOf(baseline),
  };
}
