import type { JsonSchema, OptionField } from "@shockwise/core";
import { itemSchemas } from "./coerce";

const choicesOf = (schema: JsonSchema): unknown[] => schema.enum ?? (schema.const === undefined ? [] : [schema.const]);

function kindOf(schema: JsonSchema): string {
  if (schema.format === "column") return "column";
  if (schema.format === "period") return "date";
  if (schema.type === "array") {
    const [item] = itemSchemas(schema);
    return !item || item.type === "array" || item.type === "object" ? "json" : `${kindOf(item)},...`;
  }
  if (choicesOf(schema).length > 0) return "choice";
  const kinds: Record<string, string> = { integer: "n", number: "number", string: "text", boolean: "true|false" };
  return kinds[String(schema.type)] ?? "json";
}

/** What stands for a flag's value in the help, such as `<column,...>`. */
export function placeholder(accepts: readonly JsonSchema[]): string {
  return `<${[...new Set(accepts.map(kindOf))].join("|")}>`;
}

/** As it would be typed. The default of a group shows in those of its options. */
function showDefault(value: unknown): string {
  if (!Array.isArray(value)) return typeof value === "object" ? "" : String(value ?? "");
  return value.some((item) => typeof item === "object") ? JSON.stringify(value) : value.join(",");
}

function describeField({ description, accepts, required, default: fallback }: OptionField): string {
  const choices = accepts.flatMap((schema) => [schema, ...itemSchemas(schema)]).flatMap(choicesOf);
  const shown = showDefault(fallback);
  const facts = [
    choices.length > 0 && `one of ${[...new Set(choices)].join(", ")}`,
    required && "required",
    shown && `default: ${shown}`,
  ].filter(Boolean);
  return [description, facts.length > 0 && `(${facts.join("; ")})`].filter(Boolean).join(" ");
}

/** The help for one flag. Several schemes may share it, each with its own meaning. */
export function describeFlag(fields: readonly OptionField[]): string {
  const owners = new Map<string, string[]>();
  for (const field of fields) {
    const text = describeField(field);
    owners.set(text, [...(owners.get(text) ?? []), ...(field.when ? [field.when.value] : [])]);
  }
  return [...owners].map(([text, names]) => (names.length > 0 ? `[${names.join(", ")}] ${text}` : text)).join("\n");
}
