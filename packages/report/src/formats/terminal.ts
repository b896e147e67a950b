import type { Result, Verdict } from "@shockwise/core";
import { verdictHeadings } from "../cautions";
import { outlineOf, warningMessage } from "../outline";
import { briefTable } from "../tables/brief";
import { notesOf, type Table, type TableLimits } from "../tables/table";
import { plainText } from "../text/plain-text";
import { terminalWidth, wrap } from "../text/wrap";
import { terminalTable } from "./terminal-table";

export interface TextOptions {
  /** Whether to use ANSI colours. False by default. */
  color?: boolean;
  /** The columns to fit: 80 by default, and at least 40. */
  width?: number;
}

const limits: TableLimits = { rows: 50, columns: 16 };
const codes = { bold: "1", faint: "2", identified: "1;32", weak: "1;33", assumed: "1;36", warning: "33" };
type Style = keyof typeof codes;

interface Terminal {
  width: number;
  paint(text: string, style?: Style): string;
  /** Users' text, made safe and wrapped. Later lines are indented by the length of `lead`. */
  paragraph(text: string, style?: Style, lead?: string): string[];
}

function createTerminal(options: TextOptions): Terminal {
  const width = Math.max(options.width || 80, 40);
  const paint = (text: string, style?: Style) =>
    options.color && style ? `\x1b[${codes[style]}m${text}\x1b[0m` : text;
  const paragraph = (text: string, style?: Style, lead = "") =>
    wrap(plainText(text), width - lead.length, terminalWidth).map(
      (line, i) => (i === 0 ? lead : " ".repeat(lead.length)) + paint(line, style),
    );
  return { width, paint, paragraph };
}

function verdictLines({ status, summary, evidence = [] }: Verdict, { paragraph }: Terminal): string[] {
  return [
    ...paragraph(`Verdict: ${verdictHeadings[status].toLowerCase()}`, status),
    ...paragraph(summary),
    ...evidence.flatMap((piece) => paragraph(piece, undefined, "  - ")),
  ];
}

function tableLines(table: Table, { width, paint, paragraph }: Terminal): string[] {
  return [
    ...paragraph(table.title, "bold"),
    ...terminalTable(table, width, (text) => paint(text, "faint")),
    ...notesOf(table).flatMap((note) => paragraph(note, "faint")),
  ];
}

function joinBlocks(blocks: readonly string[][]): string {
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}

/** One table as plain text, which is never split into blocks. */
export function tableToText(table: Table): string {
  const terminal = createTerminal({ width: 100 });
  return joinBlocks([tableLines(table, { ...terminal, width: 10_000 })]);
}

/** The main findings for a terminal, ending with a newline. Warnings are left to `warningsToText`. */
export function toText(result: Result, options: TextOptions = {}): string {
  const terminal = createTerminal(options);
  const mainTests = result.tests.filter((test) => test.prominence !== "detail");
  const outline = outlineOf({ ...result, tests: mainTests }, limits);
  const { title, subtitle, estimates, headlines, others, details, statistics, tests } = outline;
  const printed = headlines.map((exhibit) => briefTable(exhibit, limits));
  const rest = [...headlines.filter((_, i) => !printed[i]?.isWhole), ...others, ...details].map(
    (exhibit) => exhibit.key,
  );
  if (mainTests.length < result.tests.length) rest.push("further tests");
  const tables = [...estimates, ...printed.flatMap((brief) => brief?.table ?? []), ...statistics, ...tests];
  return joinBlocks([
    [...terminal.paragraph(title, "bold"), ...terminal.paragraph(subtitle)],
    result.verdict ? verdictLines(result.verdict, terminal) : [],
    ...tables.map((table) => tableLines(table, terminal)),
    rest.length > 0 ? terminal.paragraph(`Also in the result: ${rest.join(", ")}.`) : [],
  ]);
}

/** The warnings with their remedies, ending with a newline. Empty if there are none. */
export function warningsToText(result: Result, options: TextOptions = {}): string {
  const { paragraph } = createTerminal(options);
  return joinBlocks(
    result.warnings.map((warning) => [
      ...paragraph(`Warning (${warning.code}): ${warningMessage(warning, result.verdict)}`, "warning"),
      ...paragraph(warning.remedy ?? "", undefined, "  "),
    ]),
  );
}
