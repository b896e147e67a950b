import { countOf } from "@shockwise/core";
import { type FrameSummary, inspectFrame } from "@shockwise/data";
import { plainText } from "@shockwise/report";
import { createCommand } from "../flags/common";
import { printJson, printLines } from "../io/present";
import { readFrame } from "../io/read-frame";

function describe({ rows, frequency, from, to, columns }: FrameSummary): string[] {
  const table = [
    ["column", "values", "mean"],
    ...columns.map(({ name, count, mean }) => [
      plainText(name),
      String(count),
      mean?.toPrecision(6) ?? (count ? "text" : ""),
    ]),
  ];
  const [names, counts, means] = [0, 1, 2].map((j) => table.reduce((most, row) => Math.max(most, row[j].length), 0));
  return [
    `${countOf(rows, "row")}, ${frequency ? `${frequency}, from ${from} to ${to}` : "with no dates"}`,
    "",
    ...table.map(([name, count, mean]) => `${name.padEnd(names)}  ${count.padStart(counts)}  ${mean.padStart(means)}`),
  ];
}

export default async function inspect(args: string[]): Promise<void> {
  const command = createCommand("inspect", "Show what is read from a data file")
    .argument("<data file>")
    .option("--json", "Print the summary as JSON")
    .parse(args, { from: "user" });
  const summary = inspectFrame(await readFrame(command.args[0]));
  if (command.opts().json) printJson(summary);
  else printLines(describe(summary));
}
