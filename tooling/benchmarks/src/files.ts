import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createRegistry, type Frame, type Registry } from "@shockwise/core";
import { readData } from "@shockwise/data";
import type { BenchmarkContext } from "./benchmark";

/** The bundler decides how deep this module lies, so the root is searched for. */
export function repositoryPath(...parts: string[]): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "pnpm-workspace.yaml")) && folder !== dirname(folder)) folder = dirname(folder);
  return join(folder, ...parts);
}

/** One of the repository's own data files. */
export function exampleData(name: string): Promise<Frame> {
  return readData(readFileSync(repositoryPath("data", name)));
}

/** A file from the `--data` folder, if it is there. */
export async function outsideData({ dataFolder }: BenchmarkContext, name: string): Promise<Frame | undefined> {
  const path = dataFolder && join(dataFolder, name);
  return path && existsSync(path) ? readData(readFileSync(path)) : undefined;
}

/** Every plugin of the built command line. */
export async function bundledRegistry(): Promise<Registry> {
  return createRegistry((await import(pathToFileURL(repositoryPath("apps/cli/dist/bundled-plugins.js")).href)).default);
}
