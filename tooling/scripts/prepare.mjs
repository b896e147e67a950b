// Makes `npm install git+...` give a working command line. npm runs this twice in its own clone, and then packs bundle/.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
// pnpm also runs this after every install, in a checkout and in the copy below, and neither needs the bundle.
const isPnpmInstall = existsSync(join(root, "node_modules/.pnpm"));

/** npm passes on its own settings, such as `global`. Only those that say how to reach the registry apply here. */
const isForeign = (name) =>
  /^npm_/i.test(name) && !/registry|proxy|cafile|strict.ssl|userconfig|_cache$|_\/\//i.test(name);

if (!isPnpmInstall && !existsSync(join(root, "bundle/main.js"))) {
  // pnpm would empty the node_modules that npm is making, so it works in a copy.
  const copy = mkdtempSync(join(tmpdir(), "shockwise-bundle-"));
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isForeign(name)));
  const run = (command, folder = ".") => execSync(command, { cwd: join(copy, folder), env, stdio: ["ignore", 2, 2] });
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  try {
    cpSync(root, copy, { recursive: true, filter: (path) => !["node_modules", ".git"].includes(basename(path)) });
    // In a global install, npm has not installed our development dependencies, so pnpm comes through npx.
    run(`npx --yes ${packageManager} install --frozen-lockfile --prod=false --filter shockwise... --filter .`);
    run("node compile-kernels.js", "packages/linalg");
    run("node tooling/scripts/bundle.mjs");
    cpSync(join(copy, "bundle"), join(root, "bundle"), { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
