import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Plugin } from "@shockwise/core";
import type { Plugin as VitePlugin } from "vitepress";
import { describePlugins } from "./describe-plugins";

const cli = new URL("../../../cli/", import.meta.url);
const pluginList = new URL("dist/bundled-plugins.js", cli);

function dependenciesOf(name: string): string[] {
  const manifest = JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, cli), "utf8"));
  return Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
}

const modules: Record<string, (plugins: Plugin[]) => string> = {
  "virtual:catalogue": (plugins) => `export default ${JSON.stringify(describePlugins(plugins, dependenciesOf))};`,
  "virtual:plugin-loaders": (plugins) =>
    `export default {${plugins.map(({ name }) => `"${name}": () => import("${name}")`).join(",")}};`,
};

/** Makes the modules of `virtual.d.ts` from the command line's plugins, so that the playground names none. */
export function catalogueModules(): VitePlugin {
  return {
    name: "shockwise-catalogue",
    enforce: "pre",
    resolveId(id, importer) {
      if (Object.hasOwn(modules, id)) return `\0${id}`;
      return importer === "\0virtual:plugin-loaders" ? this.resolve(id, fileURLToPath(pluginList)) : undefined;
    },
    async load(id) {
      if (!id.startsWith("\0") || !Object.hasOwn(modules, id.slice(1))) return undefined;
      const plugins: Plugin[] = (await import(pluginList.href)).default;
      // Core's own plugin has only the task of --vary, and is not its package's default export.
      return modules[id.slice(1)](plugins.filter(({ name }) => name !== "@shockwise/core"));
    },
  };
}
