import type { OptionField } from "@shockwise/core";
import { type Command, Option } from "commander";
import { readSpec } from "../io/read-json";
import { coerceFlag } from "./coerce";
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

/** Rewrites the short forms: `--flag` and `--no-flag` for a switch, and `--identify x` for `--identify.scheme x`. */
function expandShortForms(args: readonly string[], fields: readonly OptionField[]): string[] {
  const switches = fields.filter(({ accepts }) => accepts.some(({ type }) => type === "boolean"));
  const switchFlags = new Set(switches.map(({ path }) => flagOf(path)));
  const tags = new Map(
    fields.flatMap(({ when }) => (when ? [[flagOf(when.path.slice(0, -1)), flagOf(when.path)]] : [])),
  );
  return args.map((arg, i) => {
    if (switchFlags.has(arg) && !/^(true|false|[\d.]+)$/.test(args[i + 1] ?? "")) return `${arg}=true`;
    if (arg.startsWith("--no-") && switchFlags.has(`--${arg.slice(5)}`)) return `--${arg.slice(5)}=false`;
    return arg.replace(/^--[^=]+/, (flag) => tags.get(flag) ?? flag);
  });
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
    return { flag, option, accepts, path: shared[0].path };
  });
  const values = command.parse(expandShortForms(args, fields), { from: "user" }).opts();

  let options = values.spec === undefined ? {} : await readSpec(values.spec);
  for (const { flag, option, accepts, path } of flags) {
    const texts: string[] | undefined = values[option.attributeName()];
    if (texts) options = withValue(options, path, coerceFlag(flag, texts, accepts));
  }
  return options;
}
