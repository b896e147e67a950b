import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { root } from "../workspace.js";
import { createProject, tarballOf } from "./project.js";

const project = createProject("bridges with spaces");
const page = readFileSync(join(root, "docs/r-python-stata.md"), "utf8");

beforeAll(async () => {
  await project.install(tarballOf("shockwise"));
  project.env.SHOCKWISE = project.path("node_modules/.bin/shockwise");
  cpSync(join(root, "bridges"), project.path(), { recursive: true });
});

// Each script goes on from the page's example. Debian's pandas belongs to Debian's Python.
it.each([
  ["r", "Rscript", "bridge.R"],
  ["python", "/usr/bin/python3", "bridge.py"],
])("the %s bridge agrees with that language's own least squares", async (language, program, script) => {
  const [, example] = page.match(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms"));
  writeFileSync(project.path(script), example + readFileSync(new URL(`./scripts/${script}`, import.meta.url), "utf8"));
  expect(await project.run(program, script)).toContain("All checks passed");
});

it("the command in the Stata example writes the table that it then imports", async () => {
  const [, command] = page.match(/^shell shockwise (.*)$/m);
  const [, table] = page.match(/^import delimited (\S+),/m);
  // With no Stata to save the data, the same columns come as text.
  await project.shockwise(...command.replace("macro.dta", "data/us_macro_quarterly.csv").split(" "));
  expect(readFileSync(project.path(table), "utf8")).toMatch(/^horizon,response,shock,value/);
});
