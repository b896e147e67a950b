import * as z from "zod";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** One option that a user can set, as help, flags and forms need it. */
export interface OptionField {
  /** Its keys, from the top of the options object. */
  path: string[];
  /** The alternatives that it accepts. */
  accepts: JsonSchema[];
  description?: string;
  default?: unknown;
  required: boolean;
  /** Set when it exists only for one choice of another option, as `bandwidth` does for a scheme. */
  when?: { path: string[]; value: string };
}

/** The JSON Schema of the options as a user writes them. */
export function toJsonSchema(options: z.ZodType): JsonSchema {
  return z.toJSONSchema(options, { io: "input", unrepresentable: "any" });
}

export const isSchema = (node: unknown): node is JsonSchema => typeof node === "object" && node !== null;

/** The branches of a union, or the schema alone. */
export function alternatives(node: JsonSchema): JsonSchema[] {
  if (Array.isArray(node.type)) return node.type.map((type) => ({ ...node, type }));
  const branches = node.anyOf ?? node.oneOf;
  if (!branches) return [node];
  return branches.flatMap(alternatives).map((branch) => ({ format: node.format, ...branch }));
}

function constantOf(group: JsonSchema, key: string): string | undefined {
  const property = group.properties?.[key];
  return isSchema(property) && typeof property.const === "string" ? property.const : undefined;
}

function fieldsOfGroup(
  group: JsonSchema,
  path: string[],
  required: boolean,
  when?: OptionField["when"],
): OptionField[] {
  return Object.entries(group.properties ?? {}).flatMap(([key, node]) => {
    if (!isSchema(node) || (when?.path.length === path.length + 1 && when.path.at(-1) === key)) return [];
    return fieldsOf(node, [...path, key], required && (group.required ?? []).includes(key), when);
  });
}

function fieldsOf(node: JsonSchema, path: string[], required: boolean, when?: OptionField["when"]): OptionField[] {
  const all = alternatives(node);
  const groups = all.filter((branch) => branch.properties);
  const accepts = all.filter((branch) => !branch.properties);
  const { description } = node;
  const own = accepts.length > 0 ? [{ path, accepts, description, default: node.default, required, when }] : [];

  const keys = Object.keys(groups[0]?.properties ?? {});
  const tag = keys.find((key) => groups.every((group) => constantOf(group, key) !== undefined));
  if (tag === undefined) {
    return [...own, ...groups.flatMap((group) => fieldsOfGroup(group, path, required && own.length === 0, when))];
  }
  const choices = groups.map((group) => constantOf(group, tag) ?? "");
  const tagPath = [...path, tag];
  const fallback = (node.default as Record<string, unknown> | undefined)?.[tag];
  return [
    ...own,
    { path: tagPath, accepts: [{ type: "string", enum: choices }], description, default: fallback, required, when },
    ...groups.flatMap((group, i) => fieldsOfGroup(group, path, true, { path: tagPath, value: choices[i] })),
  ];
}

/** Flattens a schema into its options, nested ones included. */
export function describeOptions(options: z.ZodType): OptionField[] {
  return fieldsOf(toJsonSchema(options), [], true);
}
