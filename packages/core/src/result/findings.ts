import type { Result } from "./schema";

/** What an estimator finds. Numbers may be NaN or infinite here: they are nulled when the result is assembled. */
export interface Findings extends Partial<Omit<Result, "format" | "version" | "estimator" | "options" | "provenance">> {
  /** Options whose defaults depend on the data, as they were settled. They replace the same keys in the result. */
  resolvedOptions?: Record<string, unknown>;
}

/** Joins the parts of a fit. Lists and records accumulate; for any other field the last part that has it wins. */
export function mergeFindings(...parts: readonly Findings[]): Findings {
  const merged: Record<string, unknown> = {};
  const records = ["statistics", "arrays", "resolvedOptions"];
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    if (value === undefined) continue;
    if (Array.isArray(value)) merged[key] = [...((merged[key] as unknown[] | undefined) ?? []), ...value];
    else if (records.includes(key)) merged[key] = { ...(merged[key] as object | undefined), ...value };
    else merged[key] = value;
  }
  return merged;
}
