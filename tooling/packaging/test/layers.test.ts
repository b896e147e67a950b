import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { root } from "../workspace.js";

const source = (name, file = "index") => `packages/${name}/src/${file}.ts`;
const faults = [
  ["layer-numerics", source("linalg"), `import "@shockwise/core";`],
  ["layer-contract", source("core", "up"), `import type { A } from "@shockwise/var";`],
  ["layer-methods", source("mcmc"), `import "@shockwise/var";`],
  ["layer-plugins", source("new-plugin"), `import "@shockwise/stvar";`],
  ["layer-edges", source("report"), `import "@shockwise/stvar";`],
  ["plugins-use-the-public-core", source("stvar", "a"), `import "../../core/src/internal";`],
  ["layer-reduced-forms", source("var", "c"), `import "@shockwise/stvar";`],
  ["plugins-use-the-public-methods", source("stvar", "c"), `import "../../var/src/internal";`],
  ["no-reaching-in", source("stvar", "b"), `import "../../core/src/up";`],
  ["no-cycle", source("var", "a"), `import "./b";`],
  ["no-node-in-browser", source("data"), `import "node:fs";`],
];
const sound = {
  "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@shockwise/*": ["./packages/*/src/index.ts"] } } }),
  [source("core")]: "",
  [source("core", "internal")]: "",
  [source("var")]: `import "@shockwise/core";`,
  [source("var", "internal")]: "",
  [source("var", "b")]: `import "./a";`,
  [source("stvar")]: `import "@shockwise/var";`,
  [source("threads")]: `import "node:os";`,
};

it("each rule of the layers catches its fault, and nothing else", () => {
  const cwd = mkdtempSync(join(tmpdir(), "shockwise-layers-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of [...Object.entries(sound), ...faults.map((fault) => fault.slice(1))]) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const env = { ...process.env, NO_COLOR: "1" };
  const { status, stdout, stderr } = spawnSync("node", [join(root, "tooling/packaging/layers.js")], {
    cwd,
    env,
    encoding: "utf8",
  });
  const found = [...stdout.matchAll(/error ([\w-]+): (\S+)/g)].map(([, rule, path]) => [rule, path]);
  expect(found.sort(), stderr).toEqual(faults.map((fault) => fault.slice(0, 2)).sort());
  expect(status).toBe(1);
});
