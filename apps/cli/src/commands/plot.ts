import { describeOptions, parseOptions } from "@shockwise/core";
import { type Plot, type PlotOptions, plainText, plot, plotOptions } from "@shockwise/report";
import { createCommand } from "../flags/common";
import { readNamedResults } from "../io/named-results";
import { printLines } from "../io/present";
import { readInput } from "../io/read-file";
import { dataFields, readFrame } from "../io/read-frame";
import { formatOf, saveFile } from "../io/save-file";
import { collect, parseWithPairs } from "../presentation/pairs";

type Writer = (figure: Plot, options: { font?: Uint8Array; dpi?: number }) => Promise<string | Uint8Array>;

const mostFontMegabytes = 100;
const writers: Record<string, Writer> = {
  ".svg": async ({ svg }) => svg,
  ".pdf": async (figure, options) => (await import("@shockwise/report/images")).toPdf(figure, options),
  ".png": async (figure, options) => (await import("@shockwise/report/images")).toPng(figure, options),
};

export default async function plotCommand(args: string[]): Promise<void> {
  const command = createCommand("plot", "Draw a figure for a paper from one or several saved results")
    .argument("<result...>", "Results, or the folders that hold them")
    .option(
      "--out <file>",
      "Write it there as SVG, PDF or PNG, by the ending; may be repeated (default: print SVG)",
      collect,
    )
    .option("--dpi <number>", "The dots an inch of a PNG (default: 300)", Number)
    .option("--font <file>", "A TrueType font for PDF and PNG, for labels that the built-in one cannot set")
    .option("--data-file <file>", "The outside data for --overlay and --shade; may be repeated", collect);
  const forData = dataFields();
  const spec = await parseWithPairs(command, args, describeOptions(plotOptions), "Figure options:", forData);
  const {
    out = [],
    dpi,
    font,
    dataFile,
  } = command.opts<{ out?: string[]; dpi?: number; font?: string; dataFile?: string[] }>();
  const targets = out.map((path) => ({ path, write: formatOf(path, writers) }));
  const options = Object.fromEntries(
    Object.entries(spec).filter(([key]) => !forData.some(({ path }) => path[0] === key)),
  );
  parseOptions(plotOptions, options);

  const outside = dataFile && (await readFrame(dataFile, spec));
  const figure = await plot(await readNamedResults(command.args), options as PlotOptions, outside?.frame);
  const remarks = [...(outside?.warnings ?? []).map(({ message }) => message), ...figure.omissions];
  if (remarks.length > 0) printLines(remarks.map(plainText), process.stderr);
  if (targets.length === 0) return printLines([figure.svg]);
  const imageOptions = { dpi, font: font === undefined ? undefined : await readInput(font, "font", mostFontMegabytes) };
  for (const { path, write } of targets) {
    saveFile(path, await write(figure, imageOptions));
    printLines([`Figure: ${plainText(path)}`]);
  }
}
