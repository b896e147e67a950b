import { type Contribution, schemaOf, toJsonSchema } from "@shockwise/core";
import { studySchema } from "@shockwise/simulation/internal";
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
  const entry = ({ name, summary }: Contribution, schema?: Parameters<typeof toJsonSchema>[0]): object => ({
    name,
    summary,
    options: schema && toJsonSchema(schema),
  });
  printJson({
    estimators: registry.list("estimators").map((estimator) => entry(estimator, schemaOf(estimator, registry))),
    schemes: registry.list("schemes").map((scheme) => entry(scheme, scheme.options)),
    studies: registry.list("studies").map((study) => entry(study, studySchema(study))),
    commands: registry.list("commands").map((calculation) => entry(calculation, schemaOf(calculation, registry))),
    examples: registry.list("examples").map((example) => entry(example)),
  });
}
