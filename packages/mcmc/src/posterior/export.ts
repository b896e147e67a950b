import type { RunSettings } from "@shockwise/core";
import type { Trace } from "./trace";

/** The apostrophe stops a spreadsheet from running a name as a formula. */
function headerCell(name: string): string {
  const text = /^[=+\-@\t\r]/.test(name) ? `'${name}` : name;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function* csvLines(traces: readonly Trace[]): Generator<string> {
  yield `${[".chain", ".iteration", ...traces.map(({ name }) => headerCell(name))].join(",")}\n`;
  for (const [chain, { length }] of (traces.at(0)?.chains ?? []).entries()) {
    for (let i = 0; i < length; i++) yield `${chain + 1},${i + 1},${traces.map(({ chains }) => chains[chain][i])}\n`;
  }
}

/**
 * Hands the draws to `saveDraws`, if there is one, with a column for each parameter. The first two columns are those
 * that R's `posterior::as_draws_df` reads. `traces` is called only when the draws are wanted.
 */
export async function exportDraws(
  { saveDraws }: Pick<RunSettings, "saveDraws">,
  traces: () => readonly Trace[],
): Promise<void> {
  await saveDraws?.(csvLines(traces()));
}
