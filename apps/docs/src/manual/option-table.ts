import type { JsonSchema, OptionField } from "@shockwise/core";

const nouns: Record<string, string> = {
  column: "column",
  period: "date",
  integer: "integer",
  number: "number",
  string: "text",
  boolean: "`true`, `false`",
  null: "`null`",
};

/** Keeps a description from being read as Markdown, HTML or a Vue template. */
export const asText = (text: string): string => text.replace(/[*_|<>[\]{}$`\\]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function rangeOf({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }: JsonSchema): string {
  const limits = { "≥": minimum, ">": exclusiveMinimum, "≤": maximum, "<": exclusiveMaximum };
  return Object.entries(limits)
    .filter(([, limit]) => typeof limit === "number" && Math.abs(limit) < Number.MAX_SAFE_INTEGER)
    .map(([sign, limit]) => ` ${asText(sign)}&nbsp;${limit?.toLocaleString("en")}`)
    .join(" and");
}

function kindsOf(schema: JsonSchema): string[] {
  const choices = schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
  if (choices.length > 0) return choices.map((choice) => `\`${choice}\``);
  if (schema.format && Object.hasOwn(nouns, schema.format)) return [nouns[schema.format]];
  const branches =
    schema.anyOf ?? schema.oneOf ?? (Array.isArray(schema.type) ? schema.type.map((type) => ({ type })) : []);
  if (branches.length > 0) return branches.flatMap(kindsOf);
  if (schema.type !== "array") return [(nouns[String(schema.type)] ?? "object") + rangeOf(schema)];
  const item = schema.items;
  if (typeof item !== "object" || Array.isArray(item)) return ["list"];
  return item.type === "array" ? ["matrix"] : [`list (${[...new Set(kindsOf(item))].join(", ")})`];
}

function takesOf({ accepts }: OptionField): string {
  const kinds = [...new Set(accepts.flatMap(kindsOf))];
  const singles = kinds.slice(0, -1).join(", ");
  return kinds.at(-1) === `list (${singles})` ? `${singles}; or a list` : kinds.join(", ");
}

function defaultOf({ required, default: value }: OptionField): string {
  if (value === undefined) return required ? "required" : "";
  const text = typeof value === "string" ? value : JSON.stringify(value, null, 1).replace(/\s+/g, " ");
  return `<code>${asText(text.replace(/(?<=[[{]) | (?=[\]}])/g, ""))}</code>`;
}

function rowOf(field: OptionField): string {
  const name = `<code>${field.path.map(asText).join(".<wbr>")}</code>`;
  return `| ${name} | ${asText(field.description ?? "")} | ${takesOf(field)} | ${defaultOf(field)} |`;
}

export function optionTable(fields: readonly OptionField[]): string {
  if (fields.length === 0) return "It has no options of its own.";
  const table = ["| option | meaning | takes | default |", "|-|-|-|-|", ...fields.map(rowOf)].join("\n");
  return `<div class="options" v-pre>\n\n${table}\n\n</div>`;
}
