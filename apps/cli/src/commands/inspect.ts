import { countOf, type Frame, isInputError, type Warning } from "@shockwise/core";
import { requireRegularDates } from "@shockwise/core/internal";
import { describeFile, type FileReport, type FrameSummary, inspectFrame } from "@shockwise/data";
import { plainText } from "@shockwise/report";
import { createCommand } from "../flags/common";
import { parseWithOptions } from "../flags/schema-flags";
import { printJson, printLines } from "../io/present";
import { dataFields, readFrame } from "../io/read-frame";

const widestName = 60;

function describeColumns({ rows, frequency, from, to, columns }: FrameSummary): string[] {
  const table = [
    ["column", "values", "mean"],
    ...columns.map(({ name, count, mean }) => [
      plainText(name),
      String(count),
      mean?.toPrecision(6) ?? (count ? "text" : ""),
    ]),
  ];
  const [names, counts, means] = [0, 1, 2].map((j) =>
    table.reduce((most, row) => Math.max(most, Math.min(row[j].length, widestName)), 0),
  );
  return [
    `${countOf(rows, "row")}, ${frequency ? `${frequency}, from ${from} to ${to}` : "with no dates"}`,
    "",
    ...table.map(([name, count, mean]) => `${name.padEnd(names)}  ${count.padStart(counts)}  ${mean.padStart(means)}`),
  ];
}

function describeDecisions(file: FileReport): string[] {
  const facts = describeFile(file).map(([label, value]) => `  ${label.padEnd(14)} ${value}`);
  return [file.name ?? "", ...facts, ""].map(plainText);
}

/** What a fit would refuse, though only if it used that column or those dates. */
function findObstacles({ faults, dates }: Frame, known: readonly Warning[]): Warning[] {
  const found = [...(faults?.values() ?? [])]
    .filter(({ problem }) => !known.some(({ message }) => message.startsWith(problem)))
    .map(({ problem, remedy }) => ({ code: "column-not-numeric", message: problem, remedy }));
  try {
    if (dates) requireRegularDates(dates);
  } catch (error) {
    if (!isInputError(error)) throw error;
    found.push({ code: "dates-irregular", message: error.problem, remedy: error.remedy });
  }
  return found;
}

export default async function inspect(args: string[]): Promise<void> {
  const command = createCommand("inspect", "Show what is read from data files")
    .argument("<data file...>", "Several are joined by date, and - is standard input")
    .option("--json", "Print the summary as JSON");
  const spec = await parseWithOptions(command, args, dataFields(), () => "Data options:");
  const loaded = await readFrame(command.args, spec);
  const { frame, files } = loaded;
  const warnings = [...loaded.warnings, ...findObstacles(frame, loaded.warnings)];
  const summary = inspectFrame(frame);
  if (command.opts().json) printJson({ ...summary, files, warnings });
  else printLines([...files.flatMap(describeDecisions), ...describeColumns(summary)]);
  const lines = warnings.map(({ message, remedy = "" }) => plainText(`warning: ${message} ${remedy}`.trim()));
  if (lines.length > 0) printLines(["", ...lines], process.stderr);
}
