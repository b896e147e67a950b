import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createRegistry, InputError, quote, type Registry, type RunSettings } from "@shockwise/core";
import { createThreadExecutor } from "@shockwise/threads";
import { importPlugins } from "@shockwise/threads/internal";
import type { RunFlags } from "./flags/common";
import { createProgressBar } from "./io/progress-bar";
import { requireWritable } from "./io/write-folder";

/** The loaded plugins, and the means to run them. */
export interface Workbench {
  registry: Registry;
  /** The URLs from which a worker loads the same plugins. */
  plugins: string[];
  /**
   * Runs work on threads or a queue, with a progress bar, once it knows that `out` can be written. Ctrl-C needs no
   * handler: it ends the process and its threads.
   */
  execute<T>(flags: RunFlags, work: (settings: RunSettings) => Promise<T>): Promise<T>;
}

/** Plugins decide which flags exist, so `--plugin` is read before the rest. */
function pluginFlags(args: readonly string[]): string[] {
  return args.flatMap((arg, i) => {
    if (arg.startsWith("--plugin=")) return [arg.slice("--plugin=".length)];
    return args[i - 1] === "--plugin" ? [arg] : [];
  });
}

/** A file, or a package as seen from the current folder or, for a package's own folder, from inside it. */
async function locatePlugin(specifier: string): Promise<string> {
  const path = resolve(specifier);
  if (existsSync(path) && statSync(path).isFile()) return pathToFileURL(path).href;
  const { moduleResolve } = await import("import-meta-resolve");
  const { readSpec } = await import("./io/read-json");
  const manifest = join(path, "package.json");
  try {
    if (!existsSync(manifest)) return moduleResolve(specifier, pathToFileURL(resolve("package.json"))).href;
    const { name, exports, main = "index.js" } = await readSpec(manifest);
    return moduleResolve(exports ? String(name) : `./${main}`, pathToFileURL(manifest)).href;
  } catch {
    throw new InputError(
      `The plugin ${quote(specifier)} was not found.`,
      "Install it in the current folder, or give the path of its built file.",
    );
  }
}

export async function openWorkbench(args: readonly string[]): Promise<Workbench> {
  // The build puts every chunk in one folder, beside this entry.
  const bundled = new URL("./bundled-plugins.js", import.meta.url).href;
  const plugins = [bundled, ...(await Promise.all(pluginFlags(args).map(locatePlugin)))];
  return {
    registry: createRegistry(await importPlugins(plugins)),
    plugins,
    async execute({ workers, queue, out }, work) {
      if (out !== undefined) requireWritable(out);
      const onNotice = (message: string): void => void process.stderr.write(`${message}\n`);
      const executor =
        queue === undefined
          ? createThreadExecutor({ plugins, workers })
          : await (await import("@shockwise/queue")).createQueueExecutor(queue, { onNotice });
      const bar = createProgressBar();
      try {
        return await work({ executor, onProgress: bar.update });
      } finally {
        bar.clear();
        await executor.close();
      }
    },
  };
}
