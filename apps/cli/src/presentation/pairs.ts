import { InputError, type OptionField, quote } from "@shockwise/core";
import { type Command, Option } from "commander";
import { flagOf, parseWithOptions } from "../flags/schema-flags";
import { parseJson } from "../io/read-json";

type Options = Record<string, unknown>;

export const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** `a=One,b=Two, or three`: a comma starts a new pair only where a name and `=` follow it, outside parentheses. */
function parsePairs(flag: string, text: string): [string, unknown][] {
  if (/^\s*\{/.test(text)) return Object.entries(parseJson(text, `The value of ${flag}`) as Options);
  return text.split(/,(?=[^,=]+=)(?![^(]*\))/).map((pair) => {
    // The name of a variant, such as `lags = 2`, has spaces around its own sign.
    const [, name, value] = /^(.*?[^\s=])=(.*)$/s.exec(pair) ?? /^(.+?)=(.*)$/s.exec(pair) ?? [];
    if (name === undefined)
      throw new InputError(`${flag} holds ${quote(pair)}.`, 'Write name=value, as in "gap=Output gap".');
    return [name.trim(), value.trim()];
  });
}

/** Gives a command a flag of `name=value` pairs for each field. The function lays their pairs over a spec's. */
export function declarePairs(
  command: Command,
  fields: readonly OptionField[],
  heading: string,
): (spec: Options) => Options {
  for (const { path, description } of fields) {
    command.addOption(
      new Option(`${flagOf(path)} <name=value,...>`, description).argParser(collect).helpGroup(heading),
    );
  }
  return (spec) => {
    const given = fields.flatMap(({ path: [key] }) => {
      const texts: string[] | undefined = command.opts()[key];
      const pairs = (texts ?? []).flatMap((text) => parsePairs(flagOf([key]), text));
      const values =
        key === "select"
          ? pairs.map(([name, value]) => [name, typeof value === "string" ? value.split(",") : value])
          : pairs;
      return texts ? [[key, { ...(spec[key] as Options), ...Object.fromEntries(values) }]] : [];
    });
    return { ...spec, ...Object.fromEntries(given) };
  };
}

/** `parseWithOptions` for `plot` and `table`, whose options that map names to values are written as pairs. */
export async function parseWithPairs(
  command: Command,
  args: readonly string[],
  own: readonly OptionField[],
  heading: string,
  forData: readonly OptionField[] = [],
): Promise<Options> {
  const isPairs = ({ accepts }: OptionField): boolean => accepts.every(({ type }) => type === "object");
  const withPairs = declarePairs(command, own.filter(isPairs), heading);
  const fields = [...own.filter((field) => !isPairs(field)), ...forData];
  return withPairs(
    await parseWithOptions(command, args, fields, (field) => (forData.includes(field) ? "Outside data:" : heading)),
  );
}
