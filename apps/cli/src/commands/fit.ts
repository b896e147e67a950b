import { describeOptions, fit, schemaOf } from "@shockwise/core";
import { takeName } from "../flags/choose";
import { addRunFlags, createCommand, type RunFlags } from "../flags/common";
import { parseWithOptions } from "../flags/schema-flags";
import { present } from "../io/present";
import { readFrame } from "../io/read-frame";
import { requireWritable } from "../io/write-folder";
import { openWorkbench } from "../workbench";

export default async function fitCommand(args: string[]): Promise<void> {
  const { registry, execute } = await openWorkbench(args);
  const chosen = takeName(args, "fit <estimator> <data file>", registry.list("estimators"));
  if (!chosen) return;
  const estimator = registry.get("estimators", chosen.name);
  const schema = schemaOf(estimator, registry);
  const command = addRunFlags(createCommand(`fit ${estimator.name}`, estimator.summary)).argument("<data file>");
  const options = await parseWithOptions(command, chosen.rest, describeOptions(schema));
  const flags = command.opts<RunFlags>();

  const frame = await readFrame(command.args[0]);
  if (flags.out !== undefined) requireWritable(flags.out);
  await present(
    await execute(flags.workers, (settings) => fit(registry, estimator.name, frame, options, settings)),
    flags,
  );
}
