import { describeOptions, fit, schemaOf } from "@shockwise/core";
import { takeName } from "../flags/choose";
import { addRunFlags, addSamplerFlags, createCommand, type RunFlags } from "../flags/common";
import { parseWithOptions } from "../flags/schema-flags";
import { present } from "../io/present";
import { readFrame } from "../io/read-frame";
import { type SamplerFlags, withSamplerFiles } from "../io/sampler-files";
import { requireWritable } from "../io/write-folder";
import { openWorkbench } from "../workbench";

export default async function fitCommand(args: string[]): Promise<void> {
  const { registry, execute } = await openWorkbench(args);
  const chosen = takeName(args, "fit <estimator> <data file>", registry.list("estimators"));
  if (!chosen) return;
  const estimator = registry.get("estimators", chosen.name);
  const schema = schemaOf(estimator, registry);
  const command = addRunFlags(createCommand(`fit ${estimator.name}`, estimator.summary)).argument("<data file>");
  const fields = describeOptions(schema);
  if (fields.some(({ path }) => path[0] === "chains")) addSamplerFlags(command);
  const options = await parseWithOptions(command, chosen.rest, fields);
  const flags = command.opts<RunFlags & SamplerFlags>();

  const frame = await readFrame(command.args[0]);
  if (flags.out !== undefined) requireWritable(flags.out);
  await present(
    await withSamplerFiles(flags, (files) =>
      execute(flags, (settings) => fit(registry, estimator.name, frame, options, { ...settings, ...files })),
    ),
    flags,
  );
}
