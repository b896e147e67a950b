// Makes `npm install git+...` give a working command line. npm runs this twice in its own clone, and then packs bundle/.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
// pnpm also runs this after every install, in a checkout and in the copy below, and neither needs the bundle.
const isPnpmInstall = existsSync(join(root, "node_modules/.pnpm"));

if (!isPnpmInstall && !existsSync(join(root, "bundle/main.js"))) {
  // pnpm would empty the node_modules that npm made, and that it runs from, so it works in a copy.
  const copy = mkdtempSync(join(tmpdir(), "shockwise-bundle-"));
  // npm passes on its own settings, such as `global`, and only those that say how to reach the registry apply.
  const isForeign = (name) =>
    /^npm_/i.test(name) && !/registry|proxy|cafile|strict.ssl|userconfig|^npm_config_\/\//i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isForeign(name)));
  const node = (folder, ...args) =>
    execFileSync(process.execPath, args, { cwd: join(copy, folder), env, stdio: ["ignore", 2, 2] });
  try {
    cpSync(root, copy, { recursive: true, filter: (path) => !["node_modules", ".git"].includes(basename(path)) });
    const pnpm = join(root, "node_modules/pnpm/bin/pnpm.cjs");
    node(".", pnpm, "install", "--frozen-lockfile", "--prod=false", "--filter", "shockwise...", "--filter", ".");
    node("packages/linalg", "compile-kernels.js");
    node(".", "tooling/scripts/bundle.mjs");
    cpSync(join(copy, "bundle"), join(root, "bundle"), { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
