import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { InputError, quote } from "@shockwise/core";

const bytesAMegabyte = 1e6;

const explanations: Record<string, [problem: string, remedy: string]> = {
  ENOENT: ["does not exist", "Check its path, which is taken from the current folder."],
  ENOTDIR: ["does not exist", "Check its path, which is taken from the current folder."],
  EISDIR: ["is a folder", "Give the path of a file."],
  EACCES: ["may not be read", "Check its permissions."],
};

/** A whole file, or standard input for `-`. `role` is what messages call it, such as "data file". */
export async function readInput(path: string, role: string, mostMegabytes: number): Promise<Uint8Array> {
  const requireWithinLimit = (bytes: number): void => {
    if (bytes <= mostMegabytes * bytesAMegabyte) return;
    throw new InputError(`The ${role} ${quote(path)} is over the limit of ${mostMegabytes} MB.`, "Give a smaller one.");
  };
  try {
    const status = path === "-" ? undefined : await stat(path);
    if (status?.isFile()) {
      requireWithinLimit(status.size);
      return await readFile(path);
    }
    const chunks: Buffer[] = [];
    let size = 0;
    // A pipe has no size to check beforehand.
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 22 })) {
      size += chunk.length;
      requireWithinLimit(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    const [problem, remedy] = explanations[code] ?? [`cannot be read (${message})`, "Check the file."];
    throw new InputError(`The ${role} ${quote(path)} ${problem}.`, remedy);
  }
}
