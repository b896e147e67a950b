import { InputError, quote, quoteList, suggest } from "@shockwise/core";
import { kindOf } from "../../grid/cell-kind";
import type { Grid } from "../../grid/grid";
import { sampleRows } from "../../grid/row-roles";
import { damaged } from "../../limits";
import { type Log, warn } from "../../report";
import type { Sheet } from "./sheet";

const mostSheetsSearched = 10;

/** A cover sheet has few rows with numbers, or none. */
function holdsData(grid: Grid): boolean {
  return (
    sampleRows(grid.rows, grid.cells).filter((cells) => cells.some((cell) => kindOf(cell) === "number")).length >= 4
  );
}

function findSheet(sheets: Sheet[], wanted: string | number, { source }: Log): Sheet {
  const fold = (name: string | number): string => String(name).trim().toLowerCase();
  const sheet = sheets.find(({ name }) => fold(name) === fold(wanted)) ?? sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  throw new InputError(`${source} has no sheet ${quote(String(wanted))}.`, suggest(String(wanted), names), {
    option: "data.sheet",
  });
}

/** The sheet that is asked for, or else the first visible one that holds data. */
export function chooseSheet(sheets: Sheet[], wanted: string | number | undefined, log: Log): Grid {
  if (sheets.length === 0) throw damaged(log.source, "a workbook", "it has no sheet");
  const visible = sheets.filter(({ hidden }) => !hidden);
  const choices = wanted === undefined ? visible : [findSheet(sheets, wanted, log)];
  let grid: Grid | undefined;
  const found = choices.slice(0, mostSheetsSearched).find((sheet) => {
    grid = sheet.read();
    return choices.length === 1 || holdsData(grid);
  });
  const chosen = found ?? choices[0] ?? sheets[0];
  log.report.sheet = chosen.name;
  if (choices.length > 1) {
    const names = choices.map(({ name }) => name);
    warn(
      log,
      "several-sheets",
      `${log.source} has ${choices.length} sheets, and ${quote(chosen.name)} was read.`,
      `Choose with --data.sheet: ${quoteList(names, "or")}.`,
    );
  }
  return found && grid ? grid : chosen.read();
}
