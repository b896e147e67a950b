import { type DrawColumns, type RunSettings, writeDraws } from "@shockwise/core";
import type { Trace } from "./trace";

/**
 * Hands the draws to `saveDraws`, if there is one, with a column for each parameter and then the columns in `more`.
 * `traces` is called only when the draws are wanted.
 */
export async function exportDraws(
  settings: Pick<RunSettings, "saveDraws">,
  traces: () => readonly Trace[],
  more: readonly DrawColumns[] = [],
): Promise<void> {
  if (!settings.saveDraws) return;
  const all = traces();
  const { chains = [] } = all.at(0) ?? {};
  const length = chains.at(0)?.length ?? 0;
  const parameters: DrawColumns = {
    names: all.map(({ name }) => name),
    valuesAt: (index) => all.map((trace) => trace.chains[Math.floor(index / length)][index % length]),
  };
  await writeDraws(settings, { chains: chains.length, length }, [parameters, ...more]);
}
