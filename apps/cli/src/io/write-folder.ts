import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError, quote } from "@shockwise/core";

export interface OutputFile {
  /** Relative to the folder. */
  path: string;
  content: string | Uint8Array | Iterable<string>;
}

/** Lists the tables and figures of the last run, so that the next can remove those, and only those, that it outdates. */
const manifest = ".shockwise-files";
const tableOrFigure = /^(tables|figures)\/[^/\\]+\.(csv|tex|svg)$/;

function cannotWrite(folder: string, reason: string): InputError {
  return new InputError(`Cannot write to ${quote(folder)}: ${reason}.`, "Give --out a folder that you may write to.");
}

/** Checks a folder before a long fit, without creating it. */
export function requireWritable(folder: string): void {
  let existing = resolve(folder);
  while (!existsSync(existing)) existing = dirname(existing);
  if (!statSync(existing).isDirectory()) throw cannotWrite(folder, `${quote(existing)} is a file`);
  try {
    accessSync(existing, constants.W_OK);
  } catch {
    throw cannotWrite(folder, "permission is denied");
  }
}

function writeContent(path: string, content: OutputFile["content"]): void {
  const file = openSync(path, "w");
  try {
    for (const piece of typeof content === "string" || content instanceof Uint8Array ? [content] : content) {
      writeFileSync(file, piece);
    }
  } finally {
    closeSync(file);
  }
}

/** Writes every file under a temporary name and only then renames them, so that a failure leaves no half a report. */
export function writeFiles(folder: string, files: readonly OutputFile[]): void {
  const staged = files.map(({ path, content }) => {
    const target = join(folder, path);
    return { target, temporary: `${target}.${process.pid}.tmp`, content };
  });
  // With a listener, Ctrl-C waits for this synchronous block instead of ending the process inside it.
  const hold = (): void => process.exit(130);
  process.once("SIGINT", hold);
  try {
    for (const { temporary, content } of staged) {
      mkdirSync(dirname(temporary), { recursive: true });
      writeContent(temporary, content);
    }
    for (const { temporary, target } of staged) renameSync(temporary, target);
  } catch (error) {
    for (const { temporary } of staged) if (existsSync(temporary)) rmSync(temporary);
    throw cannotWrite(folder, (error as Error).message);
  } finally {
    setImmediate(() => process.off("SIGINT", hold));
  }
}

/** Writes a report, and removes the tables and figures of the last one that it outdates. */
export function writeFolder(folder: string, files: readonly OutputFile[]): void {
  const paths = files.map(({ path }) => path).filter((path) => tableOrFigure.test(path));
  const manifestPath = join(folder, manifest);
  const earlier = existsSync(manifestPath) ? readFileSync(manifestPath, "utf8").split("\n") : [];
  writeFiles(folder, [...files, { path: manifest, content: paths.join("\n") }]);
  for (const path of earlier) {
    if (tableOrFigure.test(path) && !paths.includes(path)) rmSync(join(folder, path), { force: true });
  }
}
