import { spawn } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { kill, startRedis, untilOutput } from "../../../apps/cli/test/redis";
import { root } from "../workspace.js";
import { createProject, tarballOf } from "./project.js";

const name = "shockwise-plugin-max-share";
const [author, user] = [createProject("author"), createProject("user")];
const fit = ["fit", "svar", "data/us_macro_quarterly.csv", "--variables", "gap,infl,gs1", "--lags", "4"];
fit.push("--identify", "max-share", "--identify.target", "gap", "--json");
const arraysOf = async (...flags) => JSON.parse(await user.shockwise(...fit, ...flags)).arrays;

beforeAll(async () => {
  cpSync(join(root, "tooling/templates/plugin"), author.path(), { recursive: true });
  await author.install();
  await author.run("npm", "test");
  const tarball = (await author.run("npm", "pack", "--silent")).trim();
  await user.install(tarballOf("shockwise"), author.path(tarball));
});

it("gets flags and help", async () => {
  const help = await user.shockwise("fit", "svar", "--plugin", name, "--help");
  expect(help).toMatch(/--identify\.steps.*How many steps ahead/s);
  await expect(user.shockwise(...fit, "--plugin", name, "--identify.steps", "0")).rejects.toThrow(/at least 1/);
});

it("gets bands and a report", async () => {
  const { irf } = await arraysOf("--plugin", name, "--out", "out");
  const [lower, value, upper] = [irf.bands[0].lower, irf.values, irf.bands[0].upper].map((part) => part[0][0][0]);
  expect([0 < lower, lower < value, value < upper]).toEqual([true, true, true]);
  expect(readFileSync(user.path("out/report.html"), "utf8")).toMatch(/max-share.*<svg/s);
});

it("gives its analysis to our VARs, and our analyses to its estimator", async () => {
  const model = ["data/us_macro_quarterly.csv", "--variables", "gap,infl", "--lags", "2", "--plugin", name, "--json"];
  const sampler = ["--draws", "100", "--burn-in", "100", "--chains", "1"];
  for (const [estimator, ...flags] of [["markov-svar", ...sampler], ["reweighted-var"]]) {
    const wishes = ["--analyses.peak.within", "8", "--forecast.steps", "4"];
    const { peak, forecast } = JSON.parse(await user.shockwise("fit", estimator, ...model, ...wishes, ...flags)).arrays;
    expect([peak.bands.length, forecast.values.length]).toEqual([2, 4]);
  }
});

it("gives the same numbers by name and by path, inline, on threads and on a queue", async () => {
  const long = ["--bootstrap.replications", "10000"];
  const inline = await arraysOf(...long, "--plugin", name, "--workers", "1");
  // The author's folder has a second copy of core, var and zod.
  expect(await arraysOf(...long, "--plugin", author.path(), "--workers", "2")).toEqual(inline);

  const redis = await startRedis("template");
  const flags = ["--plugin", name, "--queue", redis.url];
  const worker = spawn(user.path("node_modules/.bin/shockwise"), ["worker", ...flags, "--workers", "1"], {
    cwd: user.path(),
  });
  onTestFinished(() => Promise.all([kill(worker), redis.stop()]));
  await untilOutput(worker, "Working for the queue");
  expect(await arraysOf(...long, ...flags)).toEqual(inline);
});
