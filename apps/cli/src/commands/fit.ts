import { describeOptions, type Frame, fit, InputError, type OptionField, type Result, schemaOf } from "@shockwise/core";
import { fitVariants } from "@shockwise/core/variants";
import { withDisplay } from "@shockwise/report";
import { takeName } from "../flags/choose";
import { addFileFlags, addRunFlags, createCommand, type RunFlags } from "../flags/common";
import { parseWithOptions } from "../flags/schema-flags";
import { present } from "../io/present";
import { dataFields, readFrame } from "../io/read-frame";
import { type RunFileFlags, withRunFiles } from "../io/run-files";
import { declareExtras } from "../presentation/fit-extras";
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
  const extras = declareExtras(command, fields);
  const given = await parseWithOptions(command, chosen.rest, [...fields, ...forData], heading);
  const flags = command.opts<RunFlags & RunFileFlags>();
  const { spec, display, variation } = extras.take(given, [...fields, ...forData]);

  const fitOnce = async (): Promise<Result> => {
    const { frame, modelOptions } = await readFrame(command.args, spec);
    return withRunFiles(flags, (files) =>
      execute(flags, (settings) => fit(registry, estimator.name, frame, modelOptions, { ...settings, ...files })),
    );
  };
  const fitAll = (): Promise<Result> => {
    if (flags.checkpoint !== undefined || flags.saveDraws !== undefined) {
      throw new InputError(
        "--checkpoint and --save-draws hold one fit, and --vary makes several.",
        "Fit a variant alone to keep its chains or draws.",
      );
    }
    const load = async (options: Record<string, unknown>): Promise<Frame> =>
      (await readFrame(command.args, options)).frame;
    return execute(flags, (settings) =>
      fitVariants(registry, estimator.name, { fields: forData, load }, { ...spec, ...variation }, settings),
    );
  };
  await present(withDisplay(await (variation ? fitAll() : fitOnce()), display), flags);
}
