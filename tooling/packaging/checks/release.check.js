// Follows docs/releasing.md in a scratch repository, against the registry on loopback.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { assertStoredFilesOpen } from "../stored-files.js";
import { publicPackages, root } from "../workspace.js";
import { createProject, createRepository, expectMainJob, registry } from "./project.js";
import { run } from "./run.js";

const estimator = "@shockwise/markov-svar";
const versionsIn = (base) => Object.fromEntries(publicPackages(base).map(({ name, version }) => [name, version]));
const published = async (name) => (await fetch(registry + name)).json();

it("the registry serves no other name", async () => {
  expect((await fetch(`${registry}zod`)).ok).toBe(false);
});

it("a changeset for one estimator releases it and the command line, and nothing else", async () => {
  const cwd = await createRepository("release");
  // The checkout's cache spares building again what has not changed.
  const env = { TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(root, ".turbo/cache") };
  await run(cwd, join(root, "node_modules/.bin/pnpm"), "install", "--frozen-lockfile", "--prefer-offline");
  writeFileSync(join(cwd, ".changeset/rehearsal.md"), `---\n"${estimator}": patch\n---\n\nRehearse a release.\n`);
  await run(cwd, "npm", "run", "release:version");

  const [before, after] = [versionsIn(root), versionsIn(cwd)];
  expect(Object.keys(after).filter((name) => after[name] !== before[name])).toEqual([estimator, "shockwise"]);
  expect(await run(cwd, "git", "diff", "--name-only", "--", "*package.json")).toBe(
    "apps/cli/package.json\npackages/markov-svar/package.json\n",
  );
  expect(readFileSync(join(cwd, "packages/markov-svar/CHANGELOG.md"), "utf8")).toContain("Rehearse a release.");
  await run(cwd, "git", "add", ".");
  await run(cwd, "git", "commit", "--message", "Release");

  // From here the scratch repository knows no other registry, and no settings of the user's.
  const settings = join(cwd, "node_modules/loopback.npmrc");
  const host = registry.replace("http:", "");
  writeFileSync(settings, `registry=${registry}\n@shockwise:registry=${registry}\n${host}:_authToken=none\n`);
  const loopback = {
    ...env,
    npm_config_userconfig: settings,
    npm_config_registry: registry,
    npm_config_cache: join(cwd, "node_modules/.npm"),
  };
  await run({ cwd, env: loopback }, "npm", "run", "release:publish");
  for (const name of Object.keys(after)) {
    expect(Object.keys((await published(name)).versions)).toEqual([...new Set([before[name], after[name]])]);
  }
  expect((await published(estimator)).versions[after[estimator]].peerDependencies).toEqual({
    "@shockwise/core": `^${before["@shockwise/core"]}`,
  });

  // The command line's name has no scope, so it is taken by address, which no other registry can answer.
  const project = createProject("released");
  await project.run(
    "npm",
    "install",
    "--prefer-online",
    (await published("shockwise")).versions[after.shockwise].dist.tarball,
  );
  expect((await project.shockwise("--version")).trim()).toBe(after.shockwise);
  const { provenance } = await expectMainJob(project);
  expect(provenance.packages).toMatchObject({
    [estimator]: after[estimator],
    "@shockwise/var": before["@shockwise/var"],
  });

  for (const study of assertStoredFilesOpen(project.path("node_modules/shockwise/bin/shockwise.js"))) {
    expect(study.provenance.packages[estimator]).toContain(`, ${after[estimator]}`);
  }
});
