import loaders from "virtual:plugin-loaders";
import { createRegistry, type Registry } from "@shockwise/core";

export async function loadRegistry(plugins: readonly string[]): Promise<Registry> {
  const loaded = await Promise.all(plugins.map((name) => loaders[name]()));
  return createRegistry(loaded.map((module) => module.default));
}

export async function exampleFile({ plugin, name }: { plugin: string; name: string }): Promise<File> {
  const registry = await loadRegistry([plugin]);
  return new File([await registry.get("examples", name).csv()], `${name}.csv`);
}
