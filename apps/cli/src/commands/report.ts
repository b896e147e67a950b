import { toHtml, toLatex, toMarkdown } from "@shockwise/report";
import { Option } from "commander";
import { createCommand } from "../flags/common";
import { present, printLines, saveResult } from "../io/present";
import { readResult } from "../io/read-json";

const documents = { markdown: toMarkdown, latex: toLatex, html: toHtml };

export default async function report(args: string[]): Promise<void> {
  const command = createCommand("report", "Make tables, figures and a page from a saved result")
    .argument("<result.json>", "A result, or the folder that holds it")
    .addOption(
      new Option("--format <format>", "What to print").choices(["text", ...Object.keys(documents)]).default("text"),
    )
    .option("--out <folder>", "Write report.html, tables and figures there")
    .parse(args, { from: "user" });
  const { format, out } = command.opts<{ format: "text" | keyof typeof documents; out?: string }>();
  const result = await readResult(command.args[0]);
  if (format === "text") return present(result, { out });
  printLines([await documents[format](result)]);
  if (out !== undefined) await saveResult(result, out);
}
