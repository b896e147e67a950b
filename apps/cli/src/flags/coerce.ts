import type { JsonSchema } from "@shockwise/core";
import { parseJson } from "../io/read-json";

const numeral = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function itemSchemas({ items }: JsonSchema): JsonSchema[] {
  if (typeof items !== "object" || Array.isArray(items)) return [];
  const branches = items.anyOf ?? items.oneOf ?? [items];
  return branches.flatMap((branch) => [branch.type].flat().map((type) => ({ format: items.format, ...branch, type })));
}

function scalar(text: string, accepts: readonly JsonSchema[]): unknown {
  const takes = (...types: string[]): boolean => accepts.some(({ type }) => types.includes(String(type)));
  if (takes("boolean") && (text === "true" || text === "false")) return text === "true";
  // What fits no type stays text, so that the schema explains what is wrong with it.
  return takes("number", "integer") && numeral.test(text) ? Number(text) : text;
}

/** The value of a flag, given once or several times: a scalar, a list with commas, or JSON. */
export function coerceFlag(flag: string, texts: readonly string[], accepts: readonly JsonSchema[]): unknown {
  const last = texts[texts.length - 1];
  const list = accepts.find(({ type }) => type === "array");
  const takesStructure = list || accepts.some(({ type }) => type === "object" || type === undefined);
  if (takesStructure && /^\s*[[{]/.test(last)) return parseJson(last, `The value of ${flag}`);
  if (!list || (accepts.length > 1 && texts.length === 1 && !last.includes(","))) return scalar(last, accepts);
  // A comma inside parentheses belongs to its item, as in lag(x,2).
  const items = texts.flatMap((text) => text.split(/,(?![^(]*\))/)).map((item) => item.trim());
  return items.filter(Boolean).map((item) => scalar(item, itemSchemas(list)));
}
