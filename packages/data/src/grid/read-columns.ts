import { countOf, InputError, quote, quoteList } from "@shockwise/core";
import { isDateHeading } from "../dates/names";
import { countMissing, type Log, warn } from "../report";
import type { Column } from "../table";
import { isMissingMark } from "./cell-kind";
import { filledWidth, type Grid, placeIn } from "./grid";
import { type DecimalMark, isNumberInSomeStyle, parseNumber, withoutFlag } from "./numbers";

export interface ColumnPlan {
  names: string[];
  isText: boolean[];
  /** The fewest cells that a line of text may have. */
  fewestCells: number;
  /** The most that may be filled. */
  mostCells: number;
  decimal: DecimalMark;
  codes: ReadonlySet<string>;
}

const [bare, inPercent] = [1, 2];

function raggedError(grid: Grid, row: number, plan: ColumnPlan, { source }: Log): InputError {
  const count = grid.cells(row).length;
  const isShort = count < plan.fewestCells;
  const problem = `Line ${grid.line(row)} of ${source} has ${countOf(count, "cell")}, but the header has ${isShort ? plan.fewestCells : plan.mostCells}.`;
  if (!isShort) {
    return new InputError(
      problem,
      "Put quotation marks around a cell that holds the separator, or correct --data.separator or --data.header-row, which is 0 for no header.",
    );
  }
  return new InputError(
    problem,
    `Download it again if it was cut short, or stop above it with --data.last-row ${grid.line(row) - 1}. If the cells that it lacks are the last ones, give --data.fill-short-rows.`,
  );
}

function strayFault(name: string, cell: string, where: string, { decimal }: ColumnPlan): Column["fault"] {
  const problem = `Column ${quote(name)} is not numeric: ${where} holds ${quote(cell)}.`;
  if (isNumberInSomeStyle(cell)) {
    return { problem, remedy: `The file's decimal mark is "${decimal}". Correct the cell, or give --data.decimal.` };
  }
  return { problem, remedy: `Correct it, or if it stands for a missing value give --data.missing ${quote(cell)}.` };
}

/** `flagged` holds the first such cell of each column. */
function reportFlags(flagged: Map<string, string>, log: Log): void {
  const names = [...flagged.keys()].filter((name) => !isDateHeading(name));
  if (names.length === 0) return;
  const message = `In ${log.source}, values of ${quoteList(names)} carry a flag, as in ${quote(flagged.get(names[0]) ?? "")}. They were read without it.`;
  warn(log, "values-flagged", message, "See what the publisher means by it: a flag may mark a break in the series.");
}

/** Names and dates repeat down a panel, and one copy of each is enough. */
function createStringPool(): (text: string) => string {
  const pool = new Map<string, string>();
  return (text) => {
    const known = pool.get(text);
    if (known === undefined && pool.size < 100_000) pool.set(text, text);
    return known ?? text;
  };
}

/** Reads the cells of `rows` into columns, in one pass. A numeric column with a stray word becomes text with a fault. */
export function readColumns(grid: Grid, rows: Int32Array, plan: ColumnPlan, log: Log): Column[] {
  const { names, isText, decimal, codes } = plan;
  const numbers = names.map((_, j) => new Float64Array(isText[j] ? 0 : rows.length));
  const texts = names.map((): string[] => []);
  const faults: Column["fault"][] = [];
  const marks = names.map(() => new Map<string, number>());
  const styles = new Uint8Array(names.length);
  const flagged = new Map<string, string>();
  const shared = createStringPool();
  for (let i = 0; i < rows.length; i++) {
    const cells = grid.cells(rows[i]);
    const isLong = cells.length > plan.mostCells && filledWidth(cells) > plan.mostCells;
    if (isLong || cells.length < plan.fewestCells) throw raggedError(grid, rows[i], plan, log);
    for (let j = 0; j < names.length; j++) {
      const cell = cells[j] ?? "";
      if (isText[j]) {
        texts[j].push(shared(String(cell)));
        continue;
      }
      const value = typeof cell === "number" ? cell : parseNumber(cell, decimal);
      numbers[j][i] = value;
      if (!Number.isNaN(value)) {
        if (value !== 0)
          styles[j] |= typeof cell === "string" && cell.charCodeAt(cell.length - 1) === 37 ? inPercent : bare;
        continue;
      }
      const text = String(cell);
      if (text === "" || isMissingMark(text, codes)) marks[j].set(text, (marks[j].get(text) ?? 0) + 1);
      else {
        const unflagged = withoutFlag(text);
        numbers[j][i] = parseNumber(unflagged, decimal);
        if (!Number.isNaN(numbers[j][i])) flagged.set(names[j], flagged.get(names[j]) ?? text);
        else if (isMissingMark(unflagged, codes)) marks[j].set(text, (marks[j].get(text) ?? 0) + 1);
        else faults[j] ??= strayFault(names[j], text, `${placeIn(grid, rows[i])} of ${log.source}`, plan);
      }
    }
  }

  const faulty = names.flatMap((_, j) => (faults[j] ? [j] : []));
  for (const row of faulty.length > 0 ? rows : []) {
    const cells = grid.cells(row);
    for (const j of faulty) texts[j].push(String(cells[j] ?? ""));
  }
  reportFlags(flagged, log);
  return names.map((name, j) => {
    // A column that is blank but for a few words, as one of flags is, was never meant to be numeric.
    const isWords = faults[j] && !texts[j].some((cell) => isNumberInSomeStyle(withoutFlag(cell)));
    if (isText[j] || faults[j]) return { name, values: texts[j], fault: isWords ? undefined : faults[j] };
    if (styles[j] === (inPercent | bare)) {
      const message = `Column ${quote(name)} of ${log.source} has values with and without a percent sign, and 5% was read as 5.`;
      warn(log, "percent-mixed", message, "Check that the others are in percent too.");
    }
    const isEmpty = marks[j].get("") === rows.length;
    if (!isEmpty) for (const [mark, count] of marks[j]) countMissing(log, mark, count);
    const written = (): string[] =>
      Array.from(rows, (row, i) => {
        if (Number.isNaN(numbers[j][i])) return "";
        return String(grid.cell(row, j));
      });
    return { name, values: numbers[j], written };
  });
}
