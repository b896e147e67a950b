import { expect, it } from "vitest";
import { axeViolations, download, field, inChromium, linkTo, report, run, useSite } from "./site";

const screens = {
  "in light on a desk": { colorScheme: "light", viewport: { width: 1300, height: 900 } },
  "in dark on a phone": { colorScheme: "dark", viewport: { width: 360, height: 740 } },
};

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

inChromium("the site", () => {
  const open = useSite();

  it.each(Object.entries(screens))("has a playground that passes axe and fits %s", async (_, screen) => {
    const options = { variables: ["gap", "infl"], lags: 2, bootstrap: { replications: 20 } };
    const page = await open(linkTo({ example: "us-policy", fit: "svar", options }), screen);
    await run(page);
    await report(page).locator(".verdict").waitFor();
    await field(page, "variables").click();
    await field(page, "lags").fill("many");
    await page.click("#run");
    await page.locator(".fault").waitFor();
    for (const summary of await page.locator(".playground summary").all()) await summary.click();
    expect(await axeViolations(page)).toEqual([]);
    expect(await overflow(page)).toBe(0);

    const { content } = await download(page, "Report html");
    await page.goto("about:blank");
    await page.setContent(String(content));
    expect(await axeViolations(page)).toEqual([]);
  });

  it.each(Object.entries(screens))("has a manual that passes axe and fits %s", async (_, screen) => {
    for (const path of ["methods/hc-kml.html", "plugins.html"]) {
      const page = await open(path, screen);
      await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
      expect(await axeViolations(page)).toEqual([]);
      expect(await overflow(page)).toBe(0);
    }
  });

  it("finds a page by a word in it", async () => {
    const page = await open("index.html");
    await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByPlaceholder("Search").fill("Parquet");
    await page.locator('.results a[href^="/data-files"]').first().click();
    await page.getByRole("heading", { level: 1, name: "Data files" }).waitFor();
    expect(page.url()).toContain("/data-files");
  });
});
