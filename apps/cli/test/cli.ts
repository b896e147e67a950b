import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const bin = fileURLToPath(new URL("../bin/shockwise.js", import.meta.url));
export const dataFile = (name) => fileURLToPath(new URL(`../../../data/${name}`, import.meta.url));

/** Runs the built command line in a folder of its own, which is removed after the file's tests. */
export function useCli() {
  const folder = mkdtempSync(join(tmpdir(), "shockwise-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (...args) =>
    spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 });
  return {
    run,
    path: (...parts) => join(folder, ...parts),
    file(name, content) {
      writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
      return name;
    },
    json(...args) {
      const { status, stdout, stderr } = run(...args, "--json");
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
  };
}
