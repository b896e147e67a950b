import { describeOptions, fit, type OptionField, schemaOf } from "@shockwise/core";
import { takeName } from "../flags/choose";
import { addFileFlags, addRunFlags, createCommand, type RunFlags } from "../flags/common";
import { parseWithOptions } from "../flags/schema-flags";
import { present } from "../io/present";
import { dataFields, readFrame } from "../io/read-frame";
import { type RunFileFlags, withRunFiles } from "../io/run-files";
import { openWorkbench } from "../workbench";

export default async function fitCommand(args: string[]): Promise<void> {
  const { registry, execute } = await openWorkbench(args);
  const chosen = takeName(args, "fit <estimator> <data file>", registry.list("estimators"));
  if (!chosen) return;
  const estimator = registry.get("estimators", chosen.name);
  const schema = schemaOf(estimator, registry);
  const command = addRunFlags(createCommand(`fit ${estimator.name}`, estimator.summary)).argument(
    "<data file...>",
    "Several are joined by date, and - is standard input",
  );
  const fields = describeOptions(schema);
  addFileFlags(command, {
    isSampler: fields.some(({ path }) => path[0] === "chains"),
    savesDraws: estimator.savesDraws,
  });
  const forData = dataFields();
  const heading = (field: OptionField): string => (forData.includes(field) ? "Data options:" : "Model options:");
  const spec = await parseWithOptions(command, chosen.rest, [...fields, ...forData], heading);
  const flags = command.opts<RunFlags & RunFileFlags>();

  const { frame, modelOptions } = await readFrame(command.args, spec);
  await present(
    await withRunFiles(flags, (files) =>
      execute(flags, (settings) => fit(registry, estimator.name, frame, modelOptions, { ...settings, ...files })),
    ),
    flags,
  );
}
