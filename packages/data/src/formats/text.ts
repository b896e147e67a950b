import { InputError } from "@shockwise/core";
import { kindOf } from "../grid/cell-kind";
import type { Grid } from "../grid/grid";
import { dataLimits, requireWithin } from "../limits";
import type { FileOptions } from "../options";
import type { Log } from "../report";
import { samplePositions } from "../table";
import { indexLines, type Lines } from "./lines";
import { cellOfLine, splitLine } from "./split-line";

const separators = { tab: "\t", semicolon: ";", bar: "|", comma: ",", space: " " } as const;
type Separator = keyof typeof separators;
const names = Object.keys(separators) as Separator[];

/** How well a separator explains some lines: how much of them becomes numbers and dates, in equally many cells. */
function merit(lines: readonly string[], separator: string): number {
  const rows = lines.map((line) => splitLine(line, separator)).filter((cells) => cells.length > 1);
  if (rows.length < lines.length / 3) return 0;
  const byWidth = new Map<number, number>();
  for (const cells of rows) {
    const explained = cells.filter((cell) => kindOf(cell) !== "word").join("");
    byWidth.set(cells.length, (byWidth.get(cells.length) ?? 0) + explained.replace(/\s/g, "").length);
  }
  return Math.max(0, ...byWidth.values());
}

function chooseSeparator(lines: Lines): Separator {
  const sample: string[] = [];
  let size = 0;
  for (const row of samplePositions(lines.count, 200)) {
    const line = lines.text(row);
    if (size > 100_000 || !/\d/.test(line)) continue;
    sample.push(line);
    size += line.length;
  }
  const merits = names.map((name) => merit(sample, separators[name]));
  const best = Math.max(...merits);
  // A near tie goes to the earlier: a line of tabs is also one of spaces, and 1,5;2,5 also holds commas.
  return best > 0 ? names[merits.findIndex((value) => value >= 0.6 * best)] : "comma";
}

export function textGrid(utf8: Uint8Array, options: FileOptions, log: Log): Grid {
  // DOS ended a file with this control character.
  const bytes = utf8.at(-1) === 0x1a ? utf8.subarray(0, -1) : utf8;
  if (bytes.every((byte) => byte <= 32))
    throw new InputError(`${log.source} is empty.`, "Save or download the data again.");
  const lines = indexLines(bytes, options.separator ? separators[options.separator] : ",;\t|", log.source);
  const mark = /^"?sep=([,;|])/i.exec(lines.text(0))?.[1];
  const declared = names.find((name) => separators[name] === mark);
  const name = options.separator ?? declared ?? chooseSeparator(lines);
  const separator = separators[name];
  log.report.separator = name;

  const cells = (row: number): string[] => {
    const found = splitLine(lines.text(row), separator);
    requireWithin(log.source, found.length, dataLimits.columns, "columns");
    return found;
  };
  const cell = (row: number, column: number): string => cellOfLine(lines.text(row), separator, column);
  return { rows: lines.count, cells, cell, line: lines.number, text: lines.text, separator };
}
