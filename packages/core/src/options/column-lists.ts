import type * as z from "zod";
import type { Clash } from "../frame/collinearity";
import type { Frame } from "../frame/frame";
import { expandPatterns, foldName } from "../frame/patterns";
import { alternatives, isSchema, type JsonSchema, toJsonSchema } from "./describe";

type Expand = (entries: string[], option: string) => string[];

const deepestOption = 8;

function mayHoldPattern(value: unknown, depth = 0): boolean {
  if (typeof value === "string") return /[*?]/.test(value);
  if (typeof value !== "object" || value === null || depth > deepestOption) return false;
  return Object.values(value).some((item) => mayHoldPattern(item, depth + 1));
}

const branchesOf = (nodes: readonly unknown[]): JsonSchema[] => nodes.filter(isSchema).flatMap(alternatives);
const isColumn = ({ format }: JsonSchema): boolean => format === "column";

/** A copy of `value` in which `expand` has rewritten each list of columns that the schemas describe. */
function mapColumnLists(value: unknown, nodes: readonly unknown[], path: readonly string[], expand: Expand): unknown {
  // An option whose default is a pattern gives patterns a meaning of its own.
  if (!mayHoldPattern(value) || nodes.some((node) => isSchema(node) && mayHoldPattern(node.default))) return value;
  const branches = branchesOf(nodes);
  const items = branches.map((branch) => branch.items);
  const entries = [value].flat();
  const isList = Array.isArray(value) || branches.some(isColumn);
  if (isList && branchesOf(items).some(isColumn) && entries.every((entry) => typeof entry === "string")) {
    const expanded = expand(entries, path.join("."));
    return typeof value === "string" && expanded.length === 1 ? expanded[0] : expanded;
  }
  if (Array.isArray(value)) return value.map((item) => mapColumnLists(item, items, path, expand));
  if (typeof value !== "object" || value === null || branches.length === 0) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => {
      const inner = branches.map((branch) => branch.properties?.[key] ?? branch.additionalProperties);
      return [key, mapColumnLists(item, inner, [...path, key], expand)];
    }),
  );
}

/**
 * Does `work` with the patterns in every list of columns written out. Only an estimator knows which of its lists may
 * share a column, so where it refuses a column in two roles, the broader pattern gives way and the work starts again.
 */
export async function withPatternsExpanded<T>(
  schema: z.ZodType,
  given: unknown,
  frame: Frame,
  work: (expanded: unknown) => Promise<T>,
): Promise<T> {
  if (!mayHoldPattern(given)) return work(given);
  const root = toJsonSchema(schema);
  const names = [...frame.columns.keys(), ...frame.text.keys()];
  const yielded = new Set<string>();
  const keyOf = (option: string, column: string): string => `${option} ${column}`;
  for (;;) {
    const matched = new Map<string, Set<string>>();
    const expanded = mapColumnLists(given, [root], [], (entries, option) => {
      const isWanted = (name: string, pattern: string): boolean =>
        !yielded.has(keyOf(option, name)) && (pattern !== "*" || !frame.text.has(name) || !!frame.faults?.has(name));
      const list = expandPatterns(entries, names, option, isWanted);
      const spelt = new Set(entries.map(foldName));
      matched.set(option, new Set(list.filter((name) => !spelt.has(foldName(name)))));
      return list;
    });
    try {
      return await work(expanded);
    } catch (error) {
      const before = yielded.size;
      for (const { column, options } of (error as { clashes?: Clash[] } | undefined)?.clashes ?? []) {
        const [first, second] = options.map(
          (option) => (matched.get(option)?.has(column) && matched.get(option)?.size) || 0,
        );
        if (first !== second) yielded.add(keyOf(options[first > second ? 0 : 1], column));
      }
      if (yielded.size === before) throw error;
    }
  }
}
