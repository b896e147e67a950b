import type { JsonSchema } from "@shockwise/core";
import { splitList } from "@shockwise/core/internal";
import { parseJson } from "../io/read-json";

const numeral = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const branchesOf = (schema: JsonSchema): JsonSchema[] =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(branchesOf) ?? [schema];

export function itemSchemas({ items }: JsonSchema): JsonSchema[] {
  if (typeof items !== "object" || Array.isArray(items)) return [];
  return branchesOf(items).flatMap((branch) =>
    [branch.type].flat().map((type) => ({ format: items.format, ...branch, type })),
  );
}

function scalar(text: string, accepts: readonly JsonSchema[]): unknown {
  const takes = (...types: string[]): boolean => accepts.some(({ type }) => types.includes(String(type)));
  if (takes("boolean") && (text === "true" || text === "false")) return text === "true";
  // What fits no type stays text, so that the schema explains what is wrong with it.
  return takes("number", "integer") && numeral.test(text) ? Number(text) : text;
}

/** A formula may start with a name in brackets, and shows by its = that it is no JSON. */
const isJson = (text: string): boolean =>
  /^\s*[[{]/.test(text) && !text.replace(/"(?:[^"\\]|\\.)*"/g, "").includes("=");

/** Whether a schema that is no list has room for a text. */
export function fitsScalar(text: string, { type, enum: choices, const: only }: JsonSchema): boolean {
  const listed = choices ?? (only === undefined ? undefined : [only]);
  if (listed) return listed.map(String).includes(text);
  if (type === "boolean") return text === "true" || text === "false";
  return type === "number" || type === "integer" ? numeral.test(text) : type === "string" || type === undefined;
}

/** The value of a flag, given once or several times: a scalar, a list with commas, or JSON. */
export function coerceFlag(flag: string, texts: readonly string[], accepts: readonly JsonSchema[]): unknown {
  const last = texts[texts.length - 1];
  const lists = accepts.filter(({ type }) => type === "array");
  const items = lists.flatMap(itemSchemas);
  const takesObject = accepts.some(({ type }) => type === "object" || type === undefined);
  if ((lists.length > 0 || takesObject) && isJson(last)) {
    const parse = (text: string): unknown => parseJson(text, `The value of ${flag}`);
    // A list of objects may be given one object at a time.
    const areItems =
      !takesObject && items.some(({ type }) => type === "object") && texts.every((text) => /^\s*\{/.test(text));
    return areItems ? texts.map(parse) : parse(last);
  }
  const parts = texts.flatMap(splitList);
  const fitsAny = (schemas: readonly JsonSchema[]): boolean => schemas.some((schema) => fitsScalar(last, schema));
  const isScalar = fitsAny(accepts) || (lists.length < accepts.length && !fitsAny(items));
  if (lists.length === 0 || (texts.length === 1 && !last.includes(",") && isScalar)) return scalar(last, accepts);
  return parts.filter(Boolean).map((part) => scalar(part, items));
}
