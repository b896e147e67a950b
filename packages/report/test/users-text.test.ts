import { parseHTML } from "linkedom";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { plainText, reportFiles, toHtml, toLatex, toMarkdown, toText, warningsToText } from "../src";
import { hostileNames, resultNamed, resultWith } from "./results";

const invisible = /(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}\uffff]/u;

function tagsOf(html: string): string[] {
  return [...parseHTML(html).document.querySelectorAll(":not(text)")].map((node) => node.tagName);
}

it("shows characters that would act as escapes, and leaves other text alone", () => {
  expect(plainText("\x1b[2J\x9b\u202e\r\n\ud800")).toBe("\\u001b[2J\\u009b\\u202e\\r\\n\\ud800");
  expect(plainText("Île β 中 😀 <b>")).toBe("Île β 中 😀 <b>");
});

describe.each(hostileNames.map((name) => [plainText(name), name]))("the name %s", (shown, name) => {
  const result = resultNamed(name);

  it("stays text on a terminal", () => {
    for (const text of [toText(result), warningsToText(result)]) {
      expect(text).toContain(shown);
      expect(text).not.toMatch(invisible);
    }
  });

  it("adds no element to the page or its figures", async () => {
    const html = await toHtml(result);
    expect(tagsOf(html)).toEqual(tagsOf(await toHtml(resultNamed("Harmless"))));
    const { document } = parseHTML(html);
    for (const place of ["h1", "tbody th", "dd"]) expect(document.querySelector(place)?.textContent).toBe(shown);
    expect(document.querySelector("svg .heading title")?.textContent).toContain(`: ${shown}`);
  });

  it("gives safe paths, and no formula in a CSV cell", async () => {
    const files = await reportFiles(result);
    for (const { path, content } of files) {
      expect(path).toMatch(/^(report\.(html|md)|tables\/\w[\w-]*\.(csv|tex)|figures\/\w[\w-]*\.svg)$/);
      expect(content).not.toMatch(invisible);
    }
    const csv = files.find(({ path }) => path === "tables/parameters.csv")?.content ?? "";
    const cell = name === "=SUM(A1)" ? "'=SUM(A1)" : shown;
    const [header, row] = Papa.parse<string[]>(csv, { delimiter: "," }).data;
    expect([header.at(-1), row]).toEqual([cell, [cell, cell, "1", "", "", "", "", cell]]);
  });
});

it.each([
  ["<img src=x>", "&lt;img src=x&gt;", "\\textless{}img src=x\\textgreater{}"],
  ["a|b", "a\\|b", "a\\textbar{}b"],
  ["100%_{x}\\", "100%\\_{x}\\\\", "100\\%\\_\\{x\\}\\textbackslash{}"],
  ["__proto__", "\\_\\_proto\\_\\_", "\\_\\_proto\\_\\_"],
  ["[a](b) & $#*", "\\[a\\](b) &amp; \\$\\#\\*", "{[}a](b) \\& \\$\\#{*}"],
  ["é βΩ 中", "é βΩ 中", "é $\\beta$$\\Omega$ {[}U+4E2D]"],
])("escapes %s in Markdown and LaTeX", (name, markdown, latex) => {
  const result = resultWith({ parameters: [{ name, estimate: 1 }] });
  expect(toMarkdown(result)).toContain(`\n| ${markdown} | 1.00 |\n`);
  expect(toLatex(result)).toContain(`\n${latex} & $1.00$ \\\\\n`);
});
