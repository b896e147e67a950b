import { existsSync, readFileSync } from "node:fs";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { describe, expect, it } from "vitest";
import { apiReports } from "../api-reports.js";
import { measureSizes, sizesFile } from "../sizes.js";
import { publicPackages, readJson, root } from "../workspace.js";
import { tarballOf } from "./project.js";
import { run } from "./run.js";

const remedy = "If the change is meant, run `npm run record` and commit what it writes";

describe.each(publicPackages())("$name", ({ name, bin, folder }) => {
  const tarball = () => new Uint8Array(readFileSync(tarballOf(name)));

  it("passes publint, and carries its README and licence", async () => {
    const { messages } = await publint({ pack: { tarball: tarball().buffer }, level: "warning", strict: true });
    expect(messages).toEqual([]);
    const files = (await run(root, "tar", "-tzf", tarballOf(name))).split("\n");
    expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
  });

  it.runIf(!bin)("passes Are the Types Wrong, as an ES module", async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(tarball()));
    expect(types).toEqual({ kind: "included" });
    expect(problems.filter(({ resolutionKind }) => !["node10", "node16-cjs"].includes(resolutionKind))).toEqual([]);
  });

  it.runIf(!bin)("has ranges that are safe to release alone", async () => {
    const { sideEffects, dependencies = {}, peerDependencies = {} } = readJson(folder, "package.json");
    expect(sideEffects).toBe(false);
    expect(dependencies).not.toHaveProperty("@shockwise/core");
    const code = await run(root, "tar", "-xzOf", tarballOf(name), "--wildcards", "package/dist/*");
    const ranges = { ...dependencies, ...peerDependencies };
    for (const [, other, subpath] of code.matchAll(/from ["'](@shockwise\/[\w-]+)(\/internal)?/g)) {
      expect(ranges[other], other).toMatch(subpath ? /^workspace:~$/ : /^workspace:[~^]$/);
    }
  });
});

it("the API reports are up to date", () => {
  for (const { path, text } of apiReports()) {
    expect.soft(text, `${path}. ${remedy}`).toBe(existsSync(path) ? readFileSync(path, "utf8") : "");
  }
});

it("each size is within 10% and 2 kB of its record", async () => {
  const recorded = readJson(sizesFile);
  for (const [name, sizes] of Object.entries(await measureSizes())) {
    for (const [kind, size] of Object.entries(sizes)) {
      const record = recorded[name]?.[kind] ?? 0;
      expect
        .soft(Math.abs(size - record), `${name} ${kind} is ${size} kB. ${remedy}`)
        .toBeLessThanOrEqual(0.1 * record + 2);
    }
  }
});
