import { plainText } from "@shockwise/report";
import { Command, InvalidArgumentError, Option } from "commander";

/** A misspelt flag is quoted with its value, which may be a Redis URL. */
const withoutPasswords = (text: string): string => text.replace(/\/\/\S*@/g, "//***@");

/** A parser for one command, which throws instead of exiting. */
export function createCommand(name: string, summary: string): Command {
  return new Command(`shockwise ${name}`)
    .description(summary)
    .exitOverride()
    .showHelpAfterError(`See shockwise ${name} --help.`)
    .configureOutput({
      outputError: (text, write) => write(withoutPasswords(text).split("\n").map(plainText).join("\n")),
    });
}

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

export const pluginFlag = (): Option => new Option("--plugin <package or path>", "Load a plugin; may be repeated");

export const workersFlag = (): Option =>
  new Option("--workers <count>", "Threads to compute on (default: one for each core)").argParser(wholeNumber);
export const queueFlag = (): Option =>
  new Option("--queue <redis://...>", "The Redis queue that workers take tasks from");

export interface RunFlags {
  queue?: string;
  json?: boolean;
  out?: string;
  workers?: number;
}

/** The flags of every command that gives a result. */
export function addOutputFlags(command: Command): Command {
  return command
    .option("--json", "Print the result as JSON, and nothing else")
    .option("--out <folder>", "Write result.json, report.html, tables and figures there");
}

/** The flags of every command that computes a result. None of them changes its numbers. */
export function addRunFlags(command: Command): Command {
  return addOutputFlags(command).addOption(workersFlag()).addOption(queueFlag()).addOption(pluginFlag());
}

/** The flags for an estimator's own files. A sampler is an estimator that has the option `chains`. */
export function addFileFlags(
  command: Command,
  { isSampler, savesDraws }: { isSampler: boolean; savesDraws?: boolean },
): void {
  if (isSampler)
    command.option("--checkpoint <file>", "Save the chains there as they run, and resume from it if it exists");
  if (isSampler || savesDraws)
    command.option("--save-draws <file>", "Write the draws there as CSV, one column a parameter");
  if (savesDraws) command.option("--save-responses", "Add each draw's impulse responses to that file");
}
