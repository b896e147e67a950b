import { existsSync } from "node:fs";
import type { JsonSchema, OptionField } from "@shockwise/core";
import { type Command, Option } from "commander";
import { readSpec } from "../io/read-json";
import { coerceFlag, fitsScalar } from "./coerce";
import { describeFlag, placeholder } from "./help-text";

type Options = Record<string, unknown>;

const kebab = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
export const flagOf = (path: readonly string[]): string => `--${path.map(kebab).join(".")}`;
const isGroup = (value: unknown): value is Options =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function withValue(options: unknown, [key, ...rest]: readonly string[], value: unknown): Options {
  const group = isGroup(options) ? options : {};
  return { ...group, [key]: rest.length > 0 ? withValue(group[key], rest, value) : value };
}

function groupByFlag(fields: readonly OptionField[]): Map<string, OptionField[]> {
  const byFlag = new Map<string, OptionField[]>();
  for (const field of fields) byFlag.set(flagOf(field.path), [...(byFlag.get(flagOf(field.path)) ?? []), field]);
  return byFlag;
}

/** Whether the argument after a switch is its value, and not a data file or the next flag. */
function isValueOf(accepts: readonly JsonSchema[], next: string | undefined): boolean {
  if (next === undefined || next.startsWith("--")) return false;
  const isListed = (schema: JsonSchema): boolean =>
    schema.type !== "string" || schema.enum !== undefined || schema.const !== undefined;
  if (accepts.some((schema) => isListed(schema) && fitsScalar(next, schema))) return true;
  // A wrong value is taken too, so that the schema says what is wrong with it.
  const takesMore = accepts.some(({ type }) => type !== "boolean") || /^[\d.]+$/.test(next);
  return takesMore && next !== "-" && !existsSync(next);
}

/** Rewrites the short forms: `--flag` and `--no-flag` for a switch, and `--identify x` for `--identify.scheme x`. */
function expandShortForms(args: readonly string[], fields: readonly OptionField[]): string[] {
  const switches = new Map(
    [...groupByFlag(fields)]
      .map(([flag, shared]) => [flag, shared.flatMap(({ accepts }) => accepts)] as const)
      .filter(([, accepts]) => accepts.some(({ type }) => type === "boolean")),
  );
  const tags = new Map(
    fields.flatMap(({ when }) => (when ? [[flagOf(when.path.slice(0, -1)), flagOf(when.path)]] : [])),
  );
  return args.map((arg, i) => {
    const accepts = switches.get(arg);
    if (accepts) return isValueOf(accepts, args[i + 1]) ? arg : `${arg}=true`;
    if (arg.startsWith("--no-") && switches.has(`--${arg.slice(5)}`)) return `--${arg.slice(5)}=false`;
    return arg.replace(/^--[^=]+/, (flag) => tags.get(flag) ?? flag);
  });
}

/** What a flag accepts under the choices made so far, since each scheme may give it a type of its own. */
function acceptedBy(shared: readonly OptionField[], options: Options, fields: readonly OptionField[]): JsonSchema[] {
  const chosen = (path: readonly string[]): unknown =>
    path.reduce<unknown>((group, key) => (isGroup(group) ? group[key] : undefined), options) ??
    fields.find((field) => flagOf(field.path) === flagOf(path))?.default;
  const applying = shared.filter(({ when }) => !when || chosen(when.path) === when.value);
  return (applying.length > 0 ? applying : shared).flatMap(({ accepts }) => accepts);
}

/** Gives a command a flag for each option and `--spec`, parses the arguments, and returns the options. Flags win. */
export async function parseWithOptions(
  command: Command,
  args: readonly string[],
  fields: readonly OptionField[],
  heading: (field: OptionField) => string = () => "Model options:",
): Promise<Options> {
  command.option("--spec <file>", "A JSON file of options, which flags override");
  const flags = [...groupByFlag(fields)].map(([flag, shared]) => {
    const accepts = shared.flatMap((field) => field.accepts);
    const option = new Option(`${flag} ${placeholder(accepts)}`, describeFlag(shared))
      .argParser((text, earlier: string[] = []) => [...earlier, text])
      .helpGroup(heading(shared[0]));
    command.addOption(option);
    return { flag, option, shared };
  });
  const values = command.parse(expandShortForms(args, fields), { from: "user" }).opts();

  let options = values.spec === undefined ? {} : await readSpec(values.spec);
  for (const { flag, option, shared } of flags) {
    const texts: string[] | undefined = values[option.attributeName()];
    if (texts)
      options = withValue(options, shared[0].path, coerceFlag(flag, texts, acceptedBy(shared, options, fields)));
  }
  return options;
}
