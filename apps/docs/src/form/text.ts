import type { JsonSchema } from "@shockwise/core";
import { splitList } from "@shockwise/core/internal";
import { itemsOf, scalarsOf, takes, valuesOf } from "./accepts";
import { parseJson } from "./spec";

function readScalar(text: string, accepts: readonly JsonSchema[]): unknown {
  if (takes(accepts, "boolean") && /^(true|false)$/.test(text)) return text === "true";
  return takes(accepts, "number", "integer") && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** A scalar, a list with commas, or JSON. What fits no type stays text, for the schema to say what is wrong with it. */
export function fromText(typed: string, accepts: readonly JsonSchema[]): unknown {
  const text = typed.trim();
  if (text === "") return undefined;
  if (/^[[{]/.test(text)) return parseJson(text) ?? text;
  const parts = splitList(text);
  const isList = takes(accepts, "array") && (parts.length > 1 || scalarsOf(accepts).length === 0);
  return isList ? parts.filter(Boolean).map((part) => readScalar(part, itemsOf(accepts))) : readScalar(text, accepts);
}

/** The plainest text that `fromText` reads as this value. */
export function toText(value: unknown, accepts: readonly JsonSchema[]): string {
  if (value === undefined) return "";
  const json = JSON.stringify(value);
  if (typeof value !== "object") return String(value);
  const plain = Array.isArray(value) ? value.join(", ") : "";
  return JSON.stringify(fromText(plain, accepts)) === json ? plain : json;
}

function describeKind(schema: JsonSchema): string[] {
  if (schema.format === "period") return ["a date or a row number"];
  if (schema.type === "array") {
    return takes(itemsOf([schema]), "string", "number", "integer") ? ["a list with commas"] : ["JSON"];
  }
  const kinds: Record<string, string> = { integer: "a whole number", number: "a number", string: "text" };
  return valuesOf(schema)?.map(String) ?? [kinds[String(schema.type)] ?? "JSON"];
}

/** Such as "a whole number, aic or bic". */
export function describeKinds(accepts: readonly JsonSchema[]): string {
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(new Set(accepts.flatMap(describeKind)));
}
