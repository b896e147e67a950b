import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, mostResultMegabytes, parseResult, quote, type Result } from "@shockwise/core";
import { decodeText } from "@shockwise/data/internal";
import { readInput } from "./read-file";

const mostSpecMegabytes = 10;
const deepestNesting = 32;

function depthOf(text: string): number {
  let depth = 0;
  let deepest = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === "\\") i++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === "[" || character === "{") deepest = Math.max(deepest, ++depth);
    else if (character === "]" || character === "}") depth--;
  }
  return deepest;
}

/** `subject` is what messages call the text. */
export function parseJson(text: string, subject: string): unknown {
  if (text.trim() === "") throw new InputError(`${subject} is empty.`, "Put a JSON object in it.");
  if (depthOf(text) > deepestNesting) {
    throw new InputError(`${subject} is nested more than ${deepestNesting} levels deep.`, "Check its brackets.");
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = (error as Error).message.replace(
      / in JSON at position (\d+).*/s,
      (_, position) => ` in line ${text.slice(0, Number(position)).split("\n").length}`,
    );
    throw new InputError(
      `${subject} is not valid JSON: ${reason}.`,
      "JSON needs straight double quotes, and allows no comment and no comma after the last item.",
    );
  }
}

async function readJson(path: string, role: string, mostMegabytes: number): Promise<unknown> {
  return parseJson(decodeText(await readInput(path, role, mostMegabytes)), `The ${role} ${quote(path)}`);
}

export async function readSpec(path: string): Promise<Record<string, unknown>> {
  const spec = await readJson(path, "spec file", mostSpecMegabytes);
  if (typeof spec === "object" && spec !== null && !Array.isArray(spec)) return spec as Record<string, unknown>;
  throw new InputError(`The spec file ${quote(path)} is not an object of options.`, 'Write it as { "lags": 4, ... }.');
}

export const resultName = "result.json";

/** A result's file, given that or the folder that `--out` wrote it to. */
export function resultPath(path: string): string {
  return existsSync(path) && statSync(path).isDirectory() ? join(path, resultName) : path;
}

export async function readResult(given: string): Promise<Result> {
  const path = resultPath(given);
  return parseResult(await readJson(path, "result file", mostResultMegabytes), quote(path));
}

export function readShard(path: string): Promise<unknown> {
  return readJson(path, "shard", mostResultMegabytes);
}
