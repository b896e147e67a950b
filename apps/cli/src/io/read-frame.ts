import { basename } from "node:path";
import type { Frame } from "@shockwise/core";
import { readData } from "@shockwise/data";
import { readInput } from "./read-file";

const mostMegabytes = 500;

export async function readFrame(path: string): Promise<Frame> {
  const name = path === "-" ? "standard input" : basename(path);
  return readData(await readInput(path, "data file", mostMegabytes), { name });
}
