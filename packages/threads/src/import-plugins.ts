import { InputError, type Plugin, quote } from "@shockwise/core";

async function importPlugin(url: string): Promise<Plugin[]> {
  const { default: exported } = await import(url).catch((error: unknown) => {
    const reason = error instanceof Error ? error.message : String(error);
    throw new InputError(`The plugin ${quote(url)} failed to load: ${reason}.`, "Reinstall it, or tell its author.");
  });
  if (typeof exported === "object" && exported !== null) return [exported].flat();
  throw new InputError(`${quote(url)} is not a plugin.`, "Its default export must be a plugin, or a list of them.");
}

/** Imports modules, given by URL, whose default export is a plugin or a list of plugins. */
export async function importPlugins(urls: readonly string[]): Promise<Plugin[]> {
  return (await Promise.all(urls.map(importPlugin))).flat();
}
