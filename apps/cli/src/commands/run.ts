import { describeOptions, runCommand, schemaOf } from "@shockwise/core";
import { takeName } from "../flags/choose";
import { addRunFlags, createCommand, type RunFlags } from "../flags/common";
import { parseWithOptions } from "../flags/schema-flags";
import { present } from "../io/present";
import { openWorkbench } from "../workbench";

export default async function run(args: string[]): Promise<void> {
  const { registry, execute } = await openWorkbench(args);
  const chosen = takeName(args, "run <command>", registry.list("commands"));
  if (!chosen) return;
  const calculation = registry.get("commands", chosen.name);
  const command = addRunFlags(createCommand(`run ${calculation.name}`, calculation.summary));
  const options = await parseWithOptions(command, chosen.rest, describeOptions(schemaOf(calculation, registry)));
  const flags = command.opts<RunFlags>();
  await present(await execute(flags, (settings) => runCommand(registry, chosen.name, options, settings)), flags);
}
