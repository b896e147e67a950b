import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { publicPackages, root, runsInBrowser } from "./workspace.js";

export const sizesFile = join(root, "tooling/packaging/sizes.json");

const kilobytes = (bytes) => Math.ceil(bytes / 1000);

/** Fails on any import of Node's, since nothing stands in for one. */
async function browserBytes(folder) {
  const { outputFiles } = await build({
    entryPoints: [join(folder, "dist/index.js")],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}

/** In kB: each package's `dist`, and a minified, gzipped browser bundle of all its exports with their dependencies. */
export async function measureSizes() {
  const sizes = {};
  for (const own of publicPackages()) {
    const dist = join(own.folder, "dist");
    const bytes = readdirSync(dist, { recursive: true }).reduce(
      (sum, file) => sum + statSync(join(dist, file)).size,
      0,
    );
    sizes[own.name] = { dist: kilobytes(bytes) };
    if (!own.bin && runsInBrowser(own)) sizes[own.name].browser = kilobytes(await browserBytes(own.folder));
  }
  return sizes;
}
