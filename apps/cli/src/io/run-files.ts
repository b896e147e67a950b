import { accessSync, constants, existsSync, statSync } from "node:fs";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { InputError, isInputError, quote, type RunSettings } from "@shockwise/core";
import { plainText } from "@shockwise/report";
import { printLines } from "./present";
import { readInput } from "./read-file";

export interface RunFileFlags {
  checkpoint?: string;
  saveDraws?: string;
  saveResponses?: boolean;
}

const mostCheckpointMegabytes = 2100;

function cannotWrite(path: string, reason: string): InputError {
  return new InputError(`Cannot write ${quote(path)}: ${reason}.`, "Name a file in a folder that you may write to.");
}

function requireWritableFile(path: string): void {
  if (existsSync(resolve(path)) && !statSync(resolve(path)).isFile())
    throw cannotWrite(path, "it is not an ordinary file");
  try {
    accessSync(dirname(resolve(path)), constants.W_OK);
  } catch {
    throw cannotWrite(path, "its folder is missing or protected");
  }
}

/** The file is whole or as it was, whenever the process is killed or the power fails. */
async function replaceFile(path: string, content: Uint8Array | Iterable<string>): Promise<void> {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    const file = await open(temporary, "w");
    await writeFile(file, content)
      .then(() => file.sync())
      .finally(() => file.close());
    await rename(temporary, path);
  } catch (error) {
    if (existsSync(temporary)) await rm(temporary);
    throw isInputError(error) ? error : cannotWrite(path, (error as Error).message);
  }
}

/** Runs a fit or a study with the files that the flags name, and says so if the estimator had no use for one. */
export async function withRunFiles<T>(
  { checkpoint, saveDraws, saveResponses }: RunFileFlags,
  work: (settings: RunSettings) => Promise<T>,
): Promise<T> {
  const unused = new Set<string>();
  const settings: RunSettings = {};
  if (checkpoint !== undefined) {
    requireWritableFile(checkpoint);
    unused.add("--checkpoint");
    const pathOf = (part?: string): string => resolve(part ? `${checkpoint}.${part}` : checkpoint);
    settings.checkpoints = {
      async read(part) {
        unused.delete("--checkpoint");
        return existsSync(pathOf(part)) ? readInput(pathOf(part), "checkpoint", mostCheckpointMegabytes) : undefined;
      },
      write: (bytes, part) => replaceFile(pathOf(part), bytes),
    };
  }
  if (saveResponses && saveDraws === undefined) {
    throw new InputError("--save-responses adds to the file of draws, and none is named.", "Give --save-draws a file.");
  }
  if (saveDraws !== undefined) {
    requireWritableFile(saveDraws);
    if (checkpoint !== undefined && resolve(checkpoint) === resolve(saveDraws))
      throw cannotWrite(saveDraws, "it is also the checkpoint");
    unused.add("--save-draws");
    settings.saveResponses = saveResponses;
    settings.saveDraws = async (lines) => {
      unused.delete("--save-draws");
      // The fit is worth more than its draws, so it goes on, and the command fails only at its end.
      await replaceFile(saveDraws, lines).catch((error: Error) => {
        printLines([plainText(`${error.message} The fit goes on without its draws.`)], process.stderr);
        process.exitCode = 2;
      });
    };
  }
  const outcome = await work(settings);
  for (const flag of unused) printLines([`This fit had nothing to write for ${flag}.`], process.stderr);
  return outcome;
}
