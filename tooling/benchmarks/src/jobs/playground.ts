import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Result } from "@shockwise/core";
import { type Browser, chromium } from "playwright-core";
import { preview } from "vite";
import { chromiumPath } from "../../../testing/chromium";
import { type Benchmark, requireAgreement } from "../benchmark";
import { runCli } from "../cli";
import { repositoryPath } from "../files";

const rounds = 3;

interface Timing {
  seconds: number;
  result: Result;
}

/** In a new page with an empty cache, from the press of Run until the verdict is shown. */
async function inPlayground(browser: Browser, site: string): Promise<Timing> {
  const page = await browser.newPage();
  await page.goto(`${site}playground.html`);
  await page.selectOption("#example", { index: 1 });
  await page.waitForSelector(".series");
  const milliseconds = await page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        const start = performance.now();
        document.addEventListener("load", () => resolve(performance.now() - start), { capture: true });
        document.getElementById("run")?.click();
      }),
  );
  const [saved] = await Promise.all([page.waitForEvent("download"), page.getByText("Result json").click()]);
  const result = JSON.parse(readFileSync(await saved.path(), "utf8"));
  await page.close();
  return { seconds: milliseconds / 1000, result };
}

function onCommandLine(out: string): Timing {
  const { seconds, stdout } = runCli("example", "--json", "--out", out);
  return { seconds, result: JSON.parse(stdout) };
}

function responsesOf({ result }: Timing): number[] {
  const { values, bands = [] } = result.arrays.irf;
  return ([values, bands.map(({ lower, upper }) => [lower, upper])] as unknown[]).flat(6) as number[];
}

const median = (runs: Timing[]): Timing => runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(rounds / 2)];

const benchmark: Benchmark = async () => {
  if (!chromiumPath) {
    console.log("  Skipped: Chromium is not on the PATH.");
    return [];
  }
  const browser = await chromium.launch({ executablePath: chromiumPath, args: ["--disable-gpu"] });
  const root = repositoryPath("apps/docs");
  const server = await preview({ configFile: false, root, preview: { host: "127.0.0.1", port: 0 } });
  const out = mkdtempSync(join(tmpdir(), "shockwise-benchmark-"));
  try {
    const [pages, commands]: Timing[][] = [[], []];
    // In turns, so that other work on the machine slows both alike.
    for (let round = 0; round < rounds; round++) {
      pages.push(await inPlayground(browser, server.resolvedUrls?.local[0] ?? ""));
      commands.push(onCommandLine(out));
    }
    const [page, command] = [pages, commands].map(median);
    const [ours, theirs] = [page, command].map(responsesOf);
    const gap = Math.max(...theirs.map((value, i) => Math.abs(value - ours[i])));
    return [
      {
        task: `The main example and its report in Chromium ${browser.version()}, by the clock, median of ${rounds}`,
        ours: page.seconds,
        baseline: { name: "the command line", seconds: command.seconds },
        target: 0.5,
        note: requireAgreement("largest gap in responses and bands", gap, 5e-5),
      },
    ];
  } finally {
    await Promise.all([browser.close(), server.close()]);
    rmSync(out, { recursive: true });
  }
};

export default benchmark;
