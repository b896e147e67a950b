import { fileURLToPath } from "node:url";
import { InputError, type Plugin } from "@shockwise/core";

async function importPlugin(url: string): Promise<Plugin[]> {
  // In full, since the end of a path says most.
  const place = JSON.stringify(url.startsWith("file:") ? fileURLToPath(url) : url);
  const { default: exported } = await import(url).catch((error: unknown) => {
    const reason = error instanceof Error ? error.message : String(error);
    throw new InputError(
      `The plugin ${place} failed to load: ${reason.replace(/\.$/, "")}.`,
      "Reinstall it, or tell its author.",
    );
  });
  const plugins: Plugin[] = [exported].flat();
  if (plugins.every((plugin) => typeof plugin?.name === "string" && typeof plugin.version === "string")) return plugins;
  throw new InputError(
    `${place} is not a plugin.`,
    "Its default export must be an object with name, version and contract, or a list of them.",
  );
}

/** Imports modules, given by URL, whose default export is a plugin or a list of plugins. */
export async function importPlugins(urls: readonly string[]): Promise<Plugin[]> {
  return (await Promise.all(urls.map(importPlugin))).flat();
}
