import { schemaOf, toJsonSchema } from "@shockwise/core";
import { listing } from "../flags/choose";
import { createCommand, pluginFlag } from "../flags/common";
import { printJson, printLines } from "../io/present";
import { openWorkbench } from "../workbench";

const headings = {
  estimators: "Estimators (shockwise fit <name> <data file>)",
  schemes: "Identification schemes (--identify <name>)",
  studies: "Studies (shockwise simulate <name>)",
  commands: "Commands (shockwise run <name>)",
  examples: "Examples (shockwise example <name>)",
} as const;

export default async function list(args: string[]): Promise<void> {
  const command = createCommand("list", "List the estimators, schemes, studies, commands and examples")
    .option("--json", "Print them as JSON, each with the JSON Schema of its options")
    .addOption(pluginFlag())
    .parse(args, { from: "user" });
  const { registry } = await openWorkbench(args);
  const kinds = Object.keys(headings) as (keyof typeof headings)[];
  if (!command.opts().json) {
    const present = kinds.filter((kind) => registry.list(kind).length > 0);
    return printLines(present.flatMap((kind) => [headings[kind], ...listing(registry.list(kind)), ""]));
  }
  const entries = (kind: keyof typeof headings): object[] =>
    registry.list(kind).map((entry) => ({
      name: entry.name,
      summary: entry.summary,
      options: "options" in entry ? toJsonSchema(schemaOf(entry, registry)) : undefined,
    }));
  printJson(Object.fromEntries(kinds.map((kind) => [kind, entries(kind)])));
}
