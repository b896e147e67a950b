import { describeOptions } from "@shockwise/core";
import { plainText, type TableOptions, table, tableOptions } from "@shockwise/report";
import { createCommand } from "../flags/common";
import { readNamedResults } from "../io/named-results";
import { printLines } from "../io/present";
import { formatOf, saveFile } from "../io/save-file";
import { parseWithPairs } from "../presentation/pairs";

const formats = { ".tex": "latex", ".md": "markdown", ".html": "html", ".csv": "csv", ".txt": "text" } as const;

export default async function tableCommand(args: string[]): Promise<void> {
  const command = createCommand("table", "Set saved results side by side in a table for a paper")
    .argument("<result...>", "Results, or the folders that hold them")
    .option("--out <file>", "Write it there, in the format of the ending unless --format is given");
  const options: TableOptions = await parseWithPairs(command, args, describeOptions(tableOptions), "Table options:");
  const { out } = command.opts<{ out?: string }>();
  const format = options.format ?? (out === undefined ? undefined : formatOf(out, formats));
  const text = table(await readNamedResults(command.args), { ...options, format });
  if (out === undefined) return printLines([text]);
  // Without the mark, Excel reads UTF-8 as the local code page.
  saveFile(out, format === "csv" && /[^\n -~]/.test(text) ? `\ufeff${text}` : text);
  printLines([`Table: ${plainText(out)}`]);
}
