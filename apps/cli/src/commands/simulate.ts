import { existsSync } from "node:fs";
import { join } from "node:path";
import { describeOptions, InputError, type Registry } from "@shockwise/core";
import { plainText } from "@shockwise/report";
import { type Subject, simulate, simulateShard } from "@shockwise/simulation";
import { fitStudySchema, studySchema } from "@shockwise/simulation/internal";
import type { Command } from "commander";
import { takeName } from "../flags/choose";
import { addRunFlags, createCommand, type RunFlags } from "../flags/common";
import { parseWithOptions } from "../flags/schema-flags";
import { present, printJson, printLines } from "../io/present";
import { readFrame } from "../io/read-frame";
import { readResult } from "../io/read-json";
import { withRunFiles } from "../io/run-files";
import { writeFiles } from "../io/write-folder";
import { openWorkbench } from "../workbench";

interface StudyFlags extends RunFlags {
  checkpoint?: string;
  shard?: string;
}

function studyCommand(name: string, summary: string): Command {
  return addRunFlags(createCommand(`simulate ${name}`, summary))
    .option("--checkpoint <file>", "Save the replications there as they finish, and resume from it if it exists")
    .option("--shard <i/n>", "Run share i of n, and write it to --out for shockwise merge");
}

async function parseRequest(
  registry: Registry,
  name: string,
  args: string[],
): Promise<{ subject: Subject; options: object; flags: StudyFlags }> {
  const isStudy = registry.list("studies").some((study) => study.name === name);
  if (isStudy || !(name.endsWith(".json") || existsSync(name))) {
    const study = registry.get("studies", name);
    const command = studyCommand(name, `${study.summary}. A list for a single-valued option makes a grid.`);
    const options = await parseWithOptions(command, args, describeOptions(studySchema(study)), () => "Study options:");
    return { subject: name, options, flags: command.opts() };
  }
  const command = studyCommand(
    "<result.json>",
    "Draw samples from a saved fit, and see how well the method does on them",
  ).argument("<data file...>");
  const options = await parseWithOptions(command, args, describeOptions(fitStudySchema()), () => "Study options:");
  const result = await readResult(name);
  const { frame } = await readFrame(command.args, result.options);
  return { subject: { result, data: frame }, options, flags: command.opts() };
}

function parseShardFlag({ shard, out, json }: StudyFlags): { index: number; of: number } | undefined {
  if (shard === undefined) return undefined;
  const match = /^(\d+)\/(\d+)$/.exec(shard);
  if (!match)
    throw new InputError("The value of --shard is not of the form i/n.", "Write it as 3/10 for the third of ten.");
  if (out === undefined && !json) throw new InputError("A shard has to be kept for merging.", "Give --out a folder.");
  return { index: Number(match[1]), of: Number(match[2]) };
}

export default async function simulateCommand(args: string[]): Promise<void> {
  const { registry, execute } = await openWorkbench(args);
  const ownFit = { name: "<result.json> <data file>", summary: "Samples drawn from your own saved fit" };
  const chosen = takeName(args, "simulate <study>", [...registry.list("studies"), ownFit]);
  if (!chosen) return;
  const { subject, options, flags } = await parseRequest(registry, chosen.name, chosen.rest);
  const share = parseShardFlag(flags);

  const { plugins } = registry;
  const outcome = await withRunFiles(flags, (files) =>
    execute(flags, async (settings) =>
      share
        ? await simulateShard(plugins, subject, options, share, { ...settings, ...files })
        : await simulate(plugins, subject, options, { ...settings, ...files }),
    ),
  );
  if (outcome.format === "shockwise.result") return present(outcome, flags);
  if (flags.json) printJson(outcome);
  if (flags.out === undefined) return;
  const path = `shard-${outcome.index}-of-${outcome.of}.json`;
  writeFiles(flags.out, [{ path, content: JSON.stringify(outcome) }]);
  printLines([`Shard: ${plainText(join(flags.out, path))}`], process.stderr);
}
