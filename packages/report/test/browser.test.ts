import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath as executablePath } from "#testing";
import { plot, toFigures, toHtml } from "../src";
import { galleryResult, hostileNames, macroResult, responses, resultNamed, resultWith } from "./results";

/** Runs in the page: the labels that leave their figure or touch another. Slanted ones have boxes that overlap anyway. */
function misplacedLabels(): string[] {
  return [...document.querySelectorAll("svg")].flatMap((svg) => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].map((node) => {
      const slanted = node.getAttribute("transform")?.startsWith("rotate(-45");
      return { text: node.textContent, box: node.getBoundingClientRect(), slanted };
    });
    const touch = (a: DOMRect, b: DOMRect) =>
      a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
    return labels.flatMap(({ text, box, slanted }, i) => {
      const clipped =
        box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom;
      const other = labels.slice(0, i).find((label) => !slanted && !label.slanted && touch(label.box, box));
      return clipped ? `${text} is clipped` : other ? `${text} touches ${other.text}` : [];
    });
  });
}

describe.skipIf(!executablePath && !process.env.CI)("in Chromium", () => {
  let browser: Browser | undefined;
  let page: Page;

  beforeAll(async () => {
    if (!executablePath) throw new Error("CI is set, and Chromium is not on the PATH.");
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    page = await browser.newPage();
  }, 120_000);
  afterAll(() => browser?.close(), 60_000);

  it("the page leads with the verdict, asks for nothing and fits a phone", async () => {
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.setViewportSize({ width: 360, height: 740 });
    await page.setContent(await toHtml(macroResult));
    expect(await page.locator("h2").allTextContents()).toEqual([
      ...["Weakly identified", "Warnings", "Confidence sets", "Parameters", "Impact matrix", "Impulse responses"],
      ...["Variance shares", "Shocks", "Historical", "Tests", "Statistics", "Details", "Notes"],
    ]);
    expect(await page.evaluate(() => [document.documentElement.scrollWidth, document.scripts.length])).toEqual([
      360, 0,
    ]);
    expect(await page.getByText("gap.l1").isVisible()).toBe(false);
    await page.locator("summary", { hasText: "Coefficients" }).click();
    expect(await page.getByText("gap.l1").isVisible()).toBe(true);
    expect(requests).toEqual([]);
  });

  it.each(["", "monospace"])("no label of any figure is clipped or touches another (%s)", async (font) => {
    const names = ["WWWWWWWWWWWWWWWWWWWW", "Real gross domestic product per head, chained dollars", ..."abcde"];
    const grids = names.map((_, i) => [
      `grid${i}`,
      responses(names.slice(0, i + 1), names.slice(0, 7 - i), [1e-4, 3e5], 120),
    ]);
    await page.setViewportSize({ width: 1200, height: 800 });
    for (const result of [
      macroResult,
      galleryResult,
      resultWith({ arrays: Object.fromEntries(grids) }),
      resultNamed(names[1]),
    ]) {
      await page.setContent(await toHtml(result));
      if (font) await page.addStyleTag({ content: `svg { font-family: ${font} }` });
      expect(await page.locator("svg").count()).toBeGreaterThan(2);
      expect(await page.evaluate(misplacedLabels)).toEqual([]);
    }
  });

  it("nor is one of a figure for a paper", async () => {
    const labels = { gap: "Real gross domestic product per head, chained dollars", policy: "Monetary policy" };
    const shared = { labels, units: { gap: "Percent of potential", gs1: "Points" } };
    const options = [
      { style: "slides" },
      { shocks: ["policy"], width: "12cm" },
      { array: "historical", style: "print" },
      { transpose: true, axes: "rows" },
    ];
    for (const own of options) {
      await page.setContent((await plot(macroResult, { ...shared, ...own })).svg);
      expect(await page.evaluate(misplacedLabels)).toEqual([]);
    }
  });

  it("figures are well-formed SVG whatever the names", async () => {
    const figures = (await Promise.all(hostileNames.map((name) => toFigures(resultNamed(name))))).flat();
    const parse = (sources: string[]) =>
      sources.map((source) => {
        const parsed = new DOMParser().parseFromString(source, "image/svg+xml");
        return parsed.querySelector("parsererror")?.textContent ?? parsed.documentElement.namespaceURI;
      });
    const outcomes = await page.evaluate(
      parse,
      figures.map(({ svg }) => svg),
    );
    expect(new Set(outcomes)).toEqual(new Set(["http://www.w3.org/2000/svg"]));
  });
});
