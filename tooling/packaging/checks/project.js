import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, inject } from "vitest";
import { publicPackages, root } from "../workspace.js";
import { run, tarballName } from "./run.js";

const { folder: outside, tarballs, registry } = inject("outside");

export { registry };
export const tarballOf = (name) => join(tarballs, tarballName(publicPackages().find((own) => own.name === name)));

/** A folder outside the checkout. Our scope comes from the local registry, and all else from the usual one. */
export function createProject(name) {
  const cwd = mkdtempSync(join(outside, `${name}-`));
  const path = (...parts) => join(cwd, ...parts);
  const env = { npm_config_cache: join(outside, "cache"), npm_config_audit: "false", npm_config_fund: "false" };
  const project = {
    path,
    env,
    run: (...command) => run({ cwd, env }, ...command),
    install: (...specs) => project.run("npm", "install", "--prefer-offline", ...specs),
    shockwise: (...args) => project.run(path("node_modules/.bin/shockwise"), ...args),
    write(file, content) {
      mkdirSync(dirname(path(file)), { recursive: true });
      writeFileSync(path(file), typeof content === "string" ? content : JSON.stringify(content));
    },
  };
  project.write("package.json", { private: true, type: "module" });
  project.write(".npmrc", `@shockwise:registry=${registry}\n`);
  cpSync(join(root, "data"), path("data"), { recursive: true });
  return project;
}

/** A new repository of the checkout's files as they are now, with nothing built or installed. */
export async function createRepository(name) {
  const cwd = mkdtempSync(join(outside, `${name}-`));
  const files = (await run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")).split("\0");
  const isKept = (file) => file && existsSync(join(root, file)) && !/^\.changeset\/.*\.md$/.test(file);
  for (const file of files.filter(isKept)) cpSync(join(root, file), join(cwd, file));
  await run(cwd, "git", "init", "--initial-branch", "main");
  await run(cwd, "git", "config", "user.name", "Shockwise CI");
  await run(cwd, "git", "config", "user.email", "ci@shockwise.invalid");
  await run(cwd, "git", "add", ".");
  await run(cwd, "git", "commit", "--message", "Copy the checkout");
  return cwd;
}

/** A plugin that leaves a mark when a worker thread loads it, and a fit that is long enough to start one. */
const witness = `import { writeFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
if (!isMainThread) writeFileSync("thread-started", "");
export default { name: "witness", version: "1.0.0", contract: 1 };`;

const mainJob = ["fit", "svar", "data/us_macro_quarterly.csv", "--variables", "gap,infl,gs1", "--lags", "4"];
mainJob.push("--from", "1975Q4", "--identify", "hc-kml", "--json");

/** Runs HC-KML with bands on two threads, and expects the numbers that the checkout gives on one. */
export async function expectMainJob(project) {
  project.write("witness.js", witness);
  const result = JSON.parse(
    await project.shockwise(...mainJob, "--workers", "2", "--plugin", "./witness.js", "--out", "out"),
  );
  const own = JSON.parse(await run(root, "node", "apps/cli/bin/shockwise.js", ...mainJob, "--workers", "1"));
  expect(result.arrays.irf.bands).toHaveLength(2);
  expect(result.arrays).toEqual(own.arrays);
  expect(existsSync(project.path("thread-started"))).toBe(true);
  expect(readFileSync(project.path("out/report.html"), "utf8")).toContain("<svg");
  return result;
}
