import { once } from "node:events";
import { join, resolve } from "node:path";
import type { Result } from "@shockwise/core";
import { jsonInPieces, plainText, reportFilesInPieces, toText, warningsToText } from "@shockwise/report";
import { type OutputFile, writeFolder } from "./write-folder";

export interface OutputFlags {
  json?: boolean;
  out?: string;
}

const widestText = 110;

function terminalStyle(stream: NodeJS.WriteStream): { color: boolean; width: number } {
  return { color: Boolean(stream.isTTY && stream.hasColors()), width: Math.min(stream.columns || 100, widestText) };
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Waits for a slow reader, so that the text of a large result does not pile up in memory. */
async function printResult(result: Result): Promise<void> {
  for (const piece of jsonInPieces(result)) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
}

export function printLines(lines: readonly string[], stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(`${lines.join("\n").trimEnd()}\n`);
}

export async function saveResult(result: Result, folder: string, extra: readonly OutputFile[] = []): Promise<void> {
  const stored = { path: "result.json", content: jsonInPieces(result) };
  writeFolder(folder, [stored, ...(await reportFilesInPieces(result)), ...extra]);
}

/** Prints a result, and saves it with its report if a folder is given. It prints first, so a full disk loses nothing. */
export async function present(
  result: Result,
  { json, out }: OutputFlags,
  extra?: readonly OutputFile[],
): Promise<void> {
  if (json) await printResult(result);
  else printLines([toText(result, terminalStyle(process.stdout))]);
  if (result.warnings.length > 0)
    printLines(["", warningsToText(result, terminalStyle(process.stderr))], process.stderr);
  if (out === undefined) return;
  await saveResult(result, out, extra);
  printLines(["", `Report: ${plainText(join(resolve(out), "report.html"))}`], json ? process.stderr : process.stdout);
}
