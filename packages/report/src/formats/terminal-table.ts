import { stubCount, type Table } from "../tables/table";
import { plainText } from "../text/plain-text";
import { shorten, terminalWidth } from "../text/wrap";

const gap = "  ";

/** The heading and cells of a column, all padded to one width. */
function layColumn(table: Table, index: number, widest: number): string[] {
  const { heading, numeric } = table.columns[index];
  const fit = (text: string) => shorten(plainText(text), widest, terminalWidth);
  const cells = [fit(heading), ...table.rows.map((row) => (numeric ? row.cells[index] : fit(row.cells[index])))];
  // Closing parentheses and stars hang to the right, so that digits line up.
  const hangs = numeric && table.rows.some((row) => row.secondary);
  const tails = cells.map((cell, i) =>
    i === 0 || !numeric ? 0 : table.rows[i - 1].secondary ? 1 : (/\**$/.exec(cell)?.[0].length ?? 0),
  );
  const longestTail = Math.max(Number(hangs), ...tails);
  const hung = cells.map((cell, i) => cell + " ".repeat(longestTail - tails[i]));
  const width = Math.max(...hung.map(terminalWidth));
  return hung.map((cell) => {
    const padding = " ".repeat(width - terminalWidth(cell));
    return numeric ? padding + cell : cell + padding;
  });
}

function widthOf(columns: readonly string[][]): number {
  return terminalWidth(columns.map((column) => column[0]).join(gap));
}

/** The lines of a table. One that is too wide goes on in blocks, each of which repeats the names of the rows. */
export function terminalTable(table: Table, width: number, faint: (text: string) => string): string[] {
  const stubs = stubCount(table);
  const lay = (first: number, end: number, widest: number) =>
    table.columns.slice(first, end).map((_, i) => layColumn(table, first + i, Math.floor(widest)));
  const rest = lay(stubs, table.columns.length, width / 2);
  const whole = lay(0, stubs, width);
  const room = Math.min(0.6 * width, width - Math.max(0, ...rest.map((column) => widthOf([column]))));
  const mustShorten = widthOf([...whole, ...rest]) > width && widthOf(whole) + gap.length > room;
  const names = mustShorten ? lay(0, stubs, Math.max(room / stubs - gap.length, 4)) : whole;
  const blocks = [[...names]];
  for (const column of rest) {
    const block = blocks[blocks.length - 1];
    if (block.length > stubs && widthOf([...block, column]) > width) blocks.push([...names, column]);
    else block.push(column);
  }
  return blocks.flatMap((block, b) => {
    const [head, ...body] = block[0].map((_, row) =>
      block
        .map((column) => column[row])
        .join(gap)
        .trimEnd(),
    );
    const indent = widthOf(names) + gap.length;
    const spanner = shorten(plainText(table.spanner ?? ""), width - indent, terminalWidth);
    const centring = Math.max(0, Math.floor((widthOf(block) - indent - terminalWidth(spanner)) / 2));
    const rule = faint("─".repeat(widthOf(block)));
    return [
      ...(b > 0 ? [""] : []),
      ...(spanner ? [" ".repeat(indent + centring) + faint(spanner)] : []),
      head,
      rule,
      ...body.flatMap((line, row) => [
        ...(table.rows[row].startsFooter ? [rule] : []),
        table.rows[row].secondary ? faint(line) : line,
      ]),
    ];
  });
}
