import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { transform } from "esbuild";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startRedis } from "../../../apps/cli/test/redis";
import { libraries, publicPackages, root } from "../workspace.js";
import { createProject, expectMainJob, tarballOf } from "./project.js";

function blocksOf(file, languages) {
  const blocks = [...readFileSync(join(root, file), "utf8").matchAll(/^```(\w+)[^\n]*\n(.*?)^```/gms)];
  return blocks.filter(([, language]) => languages.includes(language)).map(([, , code]) => code);
}

const project = createProject("examples");
let redis;

beforeAll(async () => {
  await project.install(...publicPackages().map(({ name }) => tarballOf(name)), "zod@4");
  redis = await startRedis("example");
  project.env.SHOCKWISE_QUEUE = redis.url;
  project.write("data.csv", readFileSync(join(root, "data/us_macro_quarterly.csv"), "utf8"));
  // It leaves out/result.json, which an example reads.
  await project.shockwise("example");
});
afterAll(() => redis?.stop());

const shell = (script) => project.run("bash", "-ec", `PATH=$PWD/node_modules/.bin:$PATH\n${script}`);

it("the command line runs the main job on threads when installed from tarballs", () => expectMainJob(project));

it("importing a package prints nothing, and adds no global beyond those of zod and BullMQ", async () => {
  const entries = libraries().flatMap(({ name, exports }) => Object.keys(exports).map((key) => name + key.slice(1)));
  const script = `await Promise.all([import("zod"), import("bullmq")]);
    const before = new Set(Reflect.ownKeys(globalThis));
    for (const entry of ${JSON.stringify(entries)}) await import(entry);
    console.log(JSON.stringify(Reflect.ownKeys(globalThis).filter((key) => !before.has(key)).map(String)));`;
  project.write("imports.js", script);
  expect(await shell("node imports.js 2>&1")).toBe("[]\n");
});

const readmes = ["README.md", ...libraries().map(({ folder }) => relative(root, join(folder, "README.md")))];

it.each(readmes)("the examples of %s run", async (file) => {
  const blocks = blocksOf(file, ["js", "ts"]);
  expect(blocks).not.toEqual([]);
  for (const block of blocks) {
    project.write("example.js", (await transform(block, { loader: "ts" })).code);
    const printed = await project.run("node", "example.js");
    expect(printed).toMatch(/\S/);
    expect(printed).not.toMatch(/\bundefined\b/);
  }
});

it("the example of the command line's README runs", async () => {
  const [script] = blocksOf("apps/cli/README.md", ["sh"]);
  expect(await shell(script)).toContain("Verdict");
});

it.each(["docs/plugins.md", "docs/simulation.md"])("the plugins of %s run", async (file) => {
  const plugins = blocksOf(file, ["js"]).filter((block) => block.includes("export default"));
  const commands = blocksOf(file, ["sh"]).filter((block) => /--plugin \.\/\w+\.js/.test(block));
  expect([plugins.length > 0, commands.length]).toEqual([true, plugins.length]);
  for (const [i, command] of commands.entries()) {
    project.write(command.match(/--plugin (\S+)/)[1], plugins[i]);
    expect(await shell(command)).toMatch(/\d\.\d/);
  }
});
