import { join } from "node:path";
import { fit } from "@shockwise/core";
import { readData } from "@shockwise/data";
import { addRunFlags, createCommand, type RunFlags } from "../flags/common";
import { present, printLines } from "../io/present";
import { openWorkbench } from "../workbench";

export default async function example(args: string[]): Promise<void> {
  const command = addRunFlags(createCommand("example", "Run a worked example, and write its data and report to out/"))
    .argument("[name]", "One of those in shockwise list; by default the first")
    .parse(args, { from: "user" });
  const flags = command.opts<RunFlags>();
  const { registry, execute } = await openWorkbench(args);
  const [name] = command.args;
  const chosen = name === undefined ? registry.list("examples")[0] : registry.get("examples", name);
  const folder = flags.out ?? join("out", name ?? "");

  const csv = await chosen.csv();
  const frame = await readData(csv, { name: chosen.credit });
  for (const { name: part = "", estimator, options } of chosen.fits) {
    const out = join(folder, part);
    const result = await execute({ ...flags, out }, (settings) => fit(registry, estimator, frame, options, settings));
    const inputs = [
      { path: "example.csv", content: csv },
      { path: "example.json", content: `${JSON.stringify(options, null, 2)}\n` },
    ];
    await present(result, { ...flags, out }, inputs);
    const [data, spec] = inputs.map(({ path }) => join(out, path));
    if (!flags.json) printLines([`To vary it: shockwise fit ${estimator} ${data} --spec ${spec}`]);
  }
}
