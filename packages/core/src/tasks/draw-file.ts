import type { RunSettings } from "./context";

/** Some columns of a file of draws. */
export interface DrawColumns {
  readonly names: readonly string[];
  /** One value for each name. `index` runs through the first chain, then the second, and so on. */
  valuesAt(index: number): ArrayLike<number>;
}

/** The apostrophe stops a spreadsheet from running a name as a formula. */
function headerCell(name: string): string {
  const text = /^[=+\-@\t\r]/.test(name) ? `'${name}` : name;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function* csvLines(chains: number, length: number, groups: readonly DrawColumns[]): Generator<string> {
  const filled = groups.filter(({ names }) => names.length > 0);
  yield `${[".chain", ".iteration", ...filled.flatMap(({ names }) => names.map(headerCell))].join(",")}\n`;
  for (let index = 0; index < chains * length; index++) {
    const cells = filled.map((group) => Array.from(group.valuesAt(index)).join(","));
    yield `${[Math.floor(index / length) + 1, (index % length) + 1, ...cells].join(",")}\n`;
  }
}

/**
 * Hands draws to the run's `saveDraws`, if it has one, as CSV with a row for each draw. The first two columns are those
 * that R's `posterior::as_draws_df` reads. `length` counts the draws of one chain.
 */
export async function writeDraws(
  { saveDraws }: Pick<RunSettings, "saveDraws">,
  { chains, length }: { chains: number; length: number },
  columns: readonly DrawColumns[],
): Promise<void> {
  await saveDraws?.(csvLines(chains, length, columns));
}
