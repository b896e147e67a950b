// Drives the built site.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";
import { chromiumPath } from "#testing";

export const inChromium = describe.skipIf(!chromiumPath && !process.env.CI);

function pretendCores(page, cores) {
  const pretence = `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} });`;
  return page.route("**/assets/entry-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: pretence + (await response.text()) });
  });
}

/**
 * Gives the function that opens a page. A test fails if its page throws, logs an error or leaves the origin. Pages
 * with the same `keepAs` are one page, whose workers have compiled their code already.
 */
export function useSite() {
  let server: PreviewServer;
  let browser: Browser;
  let complaints = [];
  const kept = new Map();

  beforeAll(async () => {
    if (!chromiumPath) throw new Error("CI is set, and Chromium is not on the PATH.");
    const root = fileURLToPath(new URL("..", import.meta.url));
    server = await preview({ configFile: false, root, appType: "mpa", preview: { host: "127.0.0.1", port: 0 } });
    browser = await chromium.launch({ executablePath: chromiumPath, args: ["--disable-gpu", "--disable-quic"] });
  }, 120_000);

  afterEach(async () => {
    await Promise.all(
      browser
        .contexts()
        .filter((context) => ![...kept.values()].includes(context.pages()[0]))
        .map((context) => context.close()),
    );
    const heard = complaints;
    complaints = [];
    expect(heard).toEqual([]);
  });

  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return async (path, { cores, keepAs, ...settings } = {}) => {
    const [base] = server.resolvedUrls.local;
    const page = kept.get(keepAs) ?? (await newPage(base, cores, settings));
    if (keepAs) kept.set(keepAs, page);
    await page.goto(new URL(path, base).href);
    return page;
  };

  async function newPage(base, cores, settings) {
    const page = await (await browser.newContext(settings)).newPage();
    page.setDefaultTimeout(90_000);
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("request", (request) => request.url().includes(base) || complaints.push(request.url()));
    if (cores) await pretendCores(page, cores);
    return page;
  }
}

export const linkTo = ({ options, ...parts }) =>
  `playground.html#${new URLSearchParams({ ...parts, options: JSON.stringify(options) })}`;

export const field = (page, option) => page.locator(`[id="option-${option}"]`);
export const besideField = (page, option) => page.locator(`[id="option-${option}-about"] [role=alert]`).innerText();
export const report = (page) => page.frameLocator("iframe");

export const upload = (page, name, content) =>
  page.setInputFiles("input[type=file]", { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

export const dataStatus = (page) => page.locator("#data-status", { hasText: " of " }).innerText();

export async function tick(page, option, choices) {
  await field(page, option).click();
  const group = page.locator(`fieldset[aria-labelledby="option-${option}-label"]`);
  for (const name of choices) await group.getByRole("checkbox", { name, exact: true }).click();
}

/** Presses Run, and requires it to finish with no fault. */
export async function run(page) {
  await page.click("#run");
  await page.locator("progress").waitFor({ state: "detached" });
  expect(await page.locator(".fault").allInnerTexts()).toEqual([]);
  expect(await page.innerText("#run-status")).toMatch(/^Finished/);
}

export async function download(page, label) {
  const [saved] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: label }).click()]);
  return { name: saved.suggestedFilename(), content: readFileSync(await saved.path()) };
}

export const savedResult = async (page) => JSON.parse((await download(page, "Result json")).content);

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** A report's frame runs no script, axe included, so a report is checked as a page of its own. */
export async function axeViolations(page) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(() => axe.run({ iframes: false, resultTypes: ["violations"] }));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
