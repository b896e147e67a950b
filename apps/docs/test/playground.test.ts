import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { expectNear, range } from "#testing";
import { file } from "../../../packages/data/test/support";
import { stata, workbook } from "../../../packages/data/test/writers";
import {
  besideField,
  dataStatus,
  download,
  field,
  inChromium,
  linkTo,
  report,
  run,
  savedResult,
  tick,
  upload,
  useSite,
} from "./site";

const macro = readFileSync(new URL("../../../data/us_macro_quarterly.csv", import.meta.url), "utf8");

/** The first column is 1 + 2 x, give or take an error that is orthogonal to x and the constant. */
const line = (header) => [header, ...range(40).map((x) => `${1 + 2 * x + [1, -1, -1, 1][x % 4]},${x}`)].join("\n");

inChromium("the playground", () => {
  const open = useSite();

  it("fits a dropped file with the columns in the order ticked, and gives its downloads", async () => {
    const page = await open("playground.html");
    await page.waitForSelector("#run");
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "Ana's data.csv"));
      return transfer;
    }, macro);
    await page.dispatchEvent("h1", "drop", { dataTransfer });
    expect(await dataStatus(page)).toBe("Ana's data.csv: 240 rows of 7 columns, quarterly, from 1960Q1 to 2019Q4.");
    expect(await page.locator(".series path").count()).toBe(7);

    await tick(page, "variables", ["infl", "gap"]);
    await field(page, "lags").fill("2");
    await field(page, "bootstrap.replications").fill("20");
    await run(page);
    const spec = { variables: ["infl", "gap"], lags: 2, bootstrap: { replications: 20 } };
    expect(JSON.parse((await download(page, "Spec json")).content)).toEqual(spec);
    expect((await savedResult(page)).arrays.impact.labels.variable).toEqual(["infl", "gap"]);
    expect(String((await download(page, "LaTeX")).content)).toContain("\\toprule");
    await page.getByText("Download a figure").click();
    const figure = await download(page, /^irf\.svg/);
    expect([figure.name, String(figure.content).slice(0, 4)]).toEqual(["irf.svg", "<svg"]);
    expect(await page.textContent("#command")).toContain(`fit svar 'Ana'\\''s data.csv' --spec spec.json`);

    expect(await page.locator("#stale").count()).toBe(0);
    await field(page, "lags").fill("3");
    expect(await page.locator("#stale").count()).toBe(1);
  });

  it("unpacks files of R and MATLAB, and reads an old workbook", async () => {
    const page = await open("playground.html");
    const names = ["frame-gzip.rds", "frame-xz.rds", "frame-bzip2.rds", "version-7.mat", "libreoffice.xls"];
    await page.setInputFiles(
      "input[type=file]",
      names.map((name) => ({ name, mimeType: "", buffer: file(name) })),
    );
    expect(await dataStatus(page)).toMatch(/4 rows of 22 columns, monthly, from 2000-01 to 2000-04/);
  });

  it("reads a workbook and a Stata file, and joins them by date", async () => {
    const page = await open("playground.html");
    const sheet = [["date", "a"], ...range(4).map((i) => [`1960Q${i + 1}`, i])];
    const variables = [
      ["t", "int", "%tq", range(4)],
      ["b", "double", "%9.0g", [5, 7, 6, 9.5]],
    ];
    const files = Object.entries({ "a.xlsx": workbook({ sheet }), "b.dta": stata(118, variables) });
    await page.setInputFiles(
      "input[type=file]",
      files.map(([name, bytes]) => ({ name, mimeType: "", buffer: Buffer.from(bytes) })),
    );
    expect(await dataStatus(page)).toBe("a.xlsx, b.dta: 4 rows of 2 columns, quarterly, from 1960Q1 to 1960Q4.");
    expect(await page.locator(".series .hint").allInnerTexts()).toEqual(["0 to 3", "5 to 9.5"]);
  });

  it("keeps a column's name as text, even if it is HTML", async () => {
    const name = "<img src=x onerror=document.title='broken'><b>";
    const page = await open(linkTo({ fit: "iv", options: { method: "ols" } }));
    await upload(page, `${name}.csv`, line(`__proto__,${name}`));
    await dataStatus(page);
    await field(page, "y").selectOption("__proto__");
    await tick(page, "exogenous", [name]);
    await run(page);
    await report(page).getByRole("rowheader", { name }).waitFor();
    expect(await page.locator(".series strong").allInnerTexts()).toEqual(["__proto__", name]);
    for (const part of [page, report(page)]) expect(await part.locator("main img, main b").count()).toBe(0);
    expectNear((await savedResult(page)).parameters.find((one) => one.name === name).estimate, 2, 1e-10);
  });

  it("puts a fault beside the file or field that caused it, and recovers", async () => {
    const page = await open(linkTo({ fit: "iv", options: { y: "wage", exogenous: ["x"], method: "ols", level: 95 } }));
    await upload(page, "broken.xlsx", "PK\x03\x04 and then nothing");
    expect(await page.innerText("#data-fault")).toContain('"broken.xlsx"');
    expect(await page.getAttribute("#run", "aria-disabled")).toBe("true");

    await upload(page, "line.csv", line("y,x"));
    await page.click("#run");
    expect(await besideField(page, "level")).toContain("such as 0.95");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("option-level");
    await field(page, "level").fill("");
    await page.click("#run");
    expect(await besideField(page, "y")).toContain('There is no column "wage"');
    await field(page, "y").selectOption("y");

    await page.getByText("Reading and preparing").click();
    await field(page, "data.firstRow").fill("top");
    await page.keyboard.press("Enter");
    expect(await besideField(page, "data.firstRow")).toContain("must be a");
    await field(page, "data.firstRow").fill("6");
    await page.keyboard.press("Enter");
    await run(page);
    expect((await savedResult(page)).sample.observations).toBe(36);
    await upload(page, "other.csv", line("y,x"));
    expect(await dataStatus(page)).toContain("other.csv: 40 rows");
  });

  it("shows progress, ends its workers on a cancel, and runs again, all by keyboard", async () => {
    const options = { variables: ["gap", "infl"], lags: 4, horizon: 2, identify: { scheme: "kml" } };
    const page = await open(linkTo({ example: "us-policy", fit: "svar", options }), { cores: 2 });
    await dataStatus(page);
    const idle = page.workers().length;
    await field(page, "bootstrap.replications").fill("100000");
    await page.keyboard.press("Enter");
    await page.getByText(/Bootstrap: [1-9]\d* of 100000/).waitFor();
    expect(page.workers().length).toBe(idle + 3);

    const focused = () => page.evaluate(() => document.activeElement.textContent.trim());
    for (let presses = 0; presses < 20 && (await focused()) !== "Cancel"; presses++) await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.getByText("Cancelled.").waitFor();
    expect(await focused()).toBe("Run");
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(idle);

    await field(page, "bootstrap.replications").fill("20");
    await page.keyboard.press("Enter");
    await report(page).locator(".verdict").waitFor();
  });

  it("carries the options in a link", async () => {
    const page = await open("playground.html#example=schooling", {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await page.getByRole("button", { name: "liml" }).click();
    await field(page, "to").fill("400");
    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    const other = await open(await page.evaluate(() => navigator.clipboard.readText()));
    await run(other);
    expect((await savedResult(other)).options).toMatchObject({ y: "lwage", method: "liml", to: 400 });
  });

  it("loads a plugin's code only when it is chosen", async () => {
    const page = await open("index.html");
    const bodies = [];
    page.on("response", (response) => bodies.push(response.text()));
    // A task's name stands in its plugin's code, and nowhere in the catalogue.
    const tasks = ["iv-estimators/bootstrap", "var/bootstrap", "stvar/chain", "markov-svar/chain"];
    const loaded = async () => {
      const code = (await Promise.all(bodies)).join();
      return tasks.filter((task) => code.includes(task));
    };
    await page.getByRole("link", { name: "Playground", exact: true }).first().click();
    await upload(page, "line.csv", line("y,x"));
    await dataStatus(page);
    expect(await loaded()).toEqual([]);
    await page.goto(
      new URL(linkTo({ fit: "iv", options: { y: "y", exogenous: ["x"], method: "ols" } }), page.url()).href,
    );
    await run(page);
    expect(await loaded()).toEqual(["iv-estimators/bootstrap"]);
  });
});
