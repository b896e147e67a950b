import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { kill, startRedis, untilOutput } from "../../../apps/cli/test/redis";
import { root } from "../workspace.js";
import { createProject, createRepository, expectMainJob } from "./project.js";

const project = createProject("git");

beforeAll(async () => {
  project.write(".npmrc", "");
  await project.install(`git+file://${await createRepository("repository")}`);
});

it("runs the main job on threads", () => expectMainJob(project));

it("carries the licences of what it bundles", () => {
  const notices = readFileSync(project.path("node_modules/shockwise-monorepo/bundle/THIRD-PARTY-LICENSES.txt"), "utf8");
  expect(notices).toContain(readFileSync(join(root, "packages/distributions/THIRD-PARTY-LICENSES.txt"), "utf8"));
  expect(notices).toMatch(/^zod 4/m);
});

it.each(["xlsx", "parquet"])("loads the %s reader when it is needed", async (kind) => {
  const { columns } = JSON.parse(
    await project.shockwise("inspect", join(import.meta.dirname, `files/small.${kind}`), "--json"),
  );
  expect(columns).toMatchObject([{ name: "x", mean: 2 }]);
});

it("loads the queue when it is needed", async () => {
  const redis = await startRedis("bundle");
  const worker = spawn(project.path("node_modules/.bin/shockwise"), ["worker", "--queue", redis.url, "--workers", "1"]);
  onTestFinished(() => Promise.all([kill(worker), redis.stop()]));
  await untilOutput(worker, "Working for the queue");
  const study = ["simulate", "olive", "--replications", "20", "--json"];
  expect(await project.shockwise(...study, "--queue", redis.url)).toBe(await project.shockwise(...study));
});
