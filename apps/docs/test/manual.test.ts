import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeOptions } from "@shockwise/core";
import { afterAll, describe, expect, it } from "vitest";
import * as z from "zod";
import plugins from "../../cli/src/bundled-plugins";
import { flagOf } from "../../cli/src/flags/schema-flags";
import { describePlugins } from "../src/catalogue/describe-plugins";
import { takes } from "../src/form/accepts";
import { publicModules } from "../src/manual/api-reference";
import { findExamples } from "../src/manual/examples";
import { optionReference } from "../src/manual/option-reference";
import { optionTable } from "../src/manual/option-table";
import { runExamples } from "../src/manual/run-examples";

const docs = fileURLToPath(new URL("../../../docs", import.meta.url));
const read = (page) => readFileSync(join(docs, page), "utf8");
const methodPages = readdirSync(join(docs, "methods")).map((name) => `methods/${name}`);
const fence = (mark, text) => `\`\`\`${mark}\n${text}\n\`\`\`\n\n`;

describe("an example", () => {
  const folder = mkdtempSync(join(tmpdir(), "shockwise-manual-"));
  const run = (markdown) => runExamples(findExamples(markdown), folder);
  const fit = "shockwise fit iv data/mroz.csv \\\n  --spec model.json";
  const spec = fence("json file=model.json", '{ "y": "lwage", "exogenous": ["educ"], "method": "ols" }');
  afterAll(() => rmSync(folder, { recursive: true }));

  it("runs on the page's files if it is marked, and only then", async () => {
    const page = `${spec}${fence("sh", "shockwise nonsense")}${fence("sh run", fit)}<!-- prints: educ 0.109 -->`;
    expect(await run(page)).toEqual([expect.stringContaining("428 observations")]);
  });

  it.each([
    ["a stale flag", fence("sh run", `${fit} --robust`), /--robust/],
    ["a stale number", `${fence("sh run", fit)}<!-- prints: by OLS | educ 0.2 -->`, /expects "educ 0.2"/],
    ["a missing figure", `${fence("sh run", fit)}<!-- figure: irf.svg | Responses -->`, /does not draw/],
  ])("fails on %s", (_, page, message) => expect(run(spec + page)).rejects.toThrow(message));
});

describe("the references", () => {
  it("give an option's range and default, and keep its description as text", () => {
    const size = z.int().min(1).default(3).describe("a|<b>");
    expect(optionTable(describeOptions(z.object({ size })))).toContain(
      "| <code>size</code> | a&#124;&#60;b&#62; | integer ≥&nbsp;1 | <code>3</code> |",
    );
  });

  it("take in a new plugin's scheme", () => {
    const scheme = {
      name: "novel",
      summary: "A new way",
      options: z.strictObject({ twist: z.number() }),
      identify() {},
    };
    const reference = optionReference([...plugins, { name: "new", version: "1.0.0", contract: 1, schemes: [scheme] }]);
    expect(reference.get("schemes").split("## novel")[1]).toContain("twist");
    expect(reference.get("estimators")).not.toContain("twist");
  });

  it("cover the public paths, and no internal one", () => {
    const names = [...publicModules().values()];
    expect(names).toEqual(expect.arrayContaining(["@shockwise/core", "@shockwise/var/toolkit"]));
    expect(names.filter((name) => name.includes("internal"))).toEqual([]);
  });
});

describe("the pages", () => {
  it.each(methodPages)("%s has the shape of a method's page", (page) => {
    expect(
      read(page)
        .replaceAll("## Its rivals", "")
        .match(/(?<=^## ).*/gm),
    ).toEqual([
      "The model",
      "Identification and the verdict",
      "A worked example",
      "The result",
      expect.stringMatching(/^Where we differ/),
      "Limits",
      "Citation",
    ]);
  });

  it("link only to headings that exist, which VitePress does not check", () => {
    const dist = new URL("../dist/", import.meta.url);
    const pages = readdirSync(dist, { recursive: true }).filter((path) => /^(?!api).*\.html$/.test(path));
    const links = pages.flatMap((path) => {
      const page = new URL(path, dist);
      return [...readFileSync(page, "utf8").matchAll(/href="(\.[^"]*#[^"]*)"/g)].map(([, href]) => new URL(href, page));
    });
    const dead = links.filter((link) => !readFileSync(link, "utf8").includes(`id="${link.hash.slice(1)}"`));
    expect(links.length).toBeGreaterThan(20);
    expect(dead.map(String)).toEqual([]);
  });

  it("name only flags that exist", () => {
    const { methods, dataFields } = describePlugins(plugins, () => []);
    const known = [...methods.flatMap(({ fields }) => fields), ...dataFields]
      .flatMap(({ path, accepts }) => {
        const flag = flagOf(path);
        return takes(accepts, "boolean") ? [flag, flag.replace("--", "--no-")] : [flag];
      })
      .concat("--identify", "--spec", "--out", "--checkpoint");
    const text = ["from-other-tools.md", "which-method.md", ...methodPages].map(read).join("\n");
    expect(text.match(/(?<=[` ])--[a-z]+([.-][a-z]+)*/g).filter((flag) => !known.includes(flag))).toEqual([]);
  });
});
