import { InputError, type JsonSchema, type OptionField, quote } from "@shockwise/core";
import { coerceFlag } from "../flags/coerce";
import { flagOf } from "../flags/schema-flags";
import { parseJson } from "../io/read-json";

/** Splits at any of `marks` that stands outside brackets and quotes. */
function splitOutside(text: string, marks: string): string[] {
  const pieces = [""];
  let depth = 0;
  for (const token of text.match(/"(?:\\.|[^"\\])*"|./gs) ?? []) {
    depth += Number("([{".includes(token)) - Number(")]}".includes(token));
    if (depth === 0 && marks.includes(token)) pieces.push("");
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

function alternativeOf(flag: string, text: string, accepts: readonly JsonSchema[]): unknown {
  if (text === "none" && !accepts.some((schema) => [schema.const, ...(schema.enum ?? [])].includes("none")))
    return null;
  return /^[[{]/.test(text) ? parseJson(text, `The value of ${flag}`) : coerceFlag(flag, [text], accepts);
}

/**
 * `lags=2,4,6` as an option's dotted path and its alternatives. Each is written as that option's own flag takes it, so
 * semicolons part those that are lists: `variables=a,b;a,b,c`.
 */
export function parseVaryFlag(text: string, fields: readonly OptionField[]): [path: string, alternatives: unknown[]] {
  const [, name, list] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (name === undefined)
    throw new InputError(`--vary holds ${quote(text)}.`, "Write an option and its alternatives, as in lags=2,4,6.");
  const path = fields.find((field) => flagOf(field.path) === `--${name}`)?.path.join(".") ?? name;
  const accepts = fields.filter((field) => field.path.join(".") === path).flatMap((field) => field.accepts);
  const takesLists = accepts.length > 0 && accepts.every(({ type }) => type === "array");
  const marks = takesLists || splitOutside(list, ";").length > 1 ? ";" : ",;";
  return [path, splitOutside(list, marks).map((piece) => alternativeOf(`--vary ${name}`, piece, accepts))];
}
