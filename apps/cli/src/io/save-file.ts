import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { InputError, quote, quoteList } from "@shockwise/core";

/** What a file's ending asks for, of those that a command can write. */
export function formatOf<Format>(path: string, formats: Readonly<Record<string, Format>>): Format {
  const ending = extname(path).toLowerCase();
  if (Object.hasOwn(formats, ending)) return formats[ending];
  throw new InputError(
    `The ending of ${quote(path)} names no format.`,
    `End it in ${quoteList(Object.keys(formats), "or")}.`,
  );
}

/** Writes under a temporary name first, so that a failure leaves the last version whole. */
export function saveFile(path: string, content: string | Uint8Array): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, content);
    renameSync(temporary, path);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw new InputError(
      `Cannot write ${quote(path)}: ${(error as Error).message}.`,
      "Name a file in a folder that you may write to.",
    );
  }
}
