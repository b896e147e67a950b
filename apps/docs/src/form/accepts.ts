import type { JsonSchema, OptionField } from "@shockwise/core";

export const idOf = ({ path }: Pick<OptionField, "path">): string => path.join(".");

export function takes(accepts: readonly JsonSchema[], ...types: string[]): boolean {
  return accepts.some(({ type }) => [type].flat().some((one) => types.includes(String(one))));
}

export function scalarsOf(accepts: readonly JsonSchema[]): JsonSchema[] {
  return accepts.filter(({ type }) => type !== "array");
}

/** What the items of its lists may be. An empty schema stands for anything. */
export function itemsOf(accepts: readonly JsonSchema[]): JsonSchema[] {
  return accepts
    .filter(({ type }) => type === "array")
    .flatMap(({ items }) =>
      typeof items === "object" && !Array.isArray(items) ? (items.anyOf ?? items.oneOf ?? [items]) : [{}],
    );
}

/** Every value that a schema allows, if they can be listed. */
export function valuesOf(schema: JsonSchema): unknown[] | undefined {
  if (schema.const !== undefined) return [schema.const];
  return schema.enum ?? (schema.type === "boolean" ? [true, false] : undefined);
}

export function namesColumns({ accepts }: OptionField): boolean {
  return [...scalarsOf(accepts), ...itemsOf(accepts)].every(({ format }) => format === "column");
}
