// Usage: npm run honesty:lp -- [case ...] [--seed n] [--replications n]. It prints a Markdown table, a row at a time.
import { parseArgs } from "node:util";
import type { LabelledArray } from "@shockwise/core";
import { createRandom, mean } from "@shockwise/distributions";
import { type CoverageCase, coverageCases } from "./lp/cases";

const { values, positionals } = parseArgs({
  options: { seed: { type: "string", default: "1" }, replications: { type: "string" } },
  allowPositionals: true,
});

/** By horizon and response: whether the band holds the truth, or undefined where the model fixes the response. */
function covered({ bands = [] }: LabelledArray, { truth }: CoverageCase): (boolean | undefined)[][] {
  const [lower, upper] = [bands[0].lower, bands[0].upper] as number[][][][];
  return lower.map((row, h) =>
    row.map(([least], i) =>
      upper[h][i][0] - least < 1e-9 ? undefined : least <= truth(h, i) && truth(h, i) <= upper[h][i][0],
    ),
  );
}

const percent = (hits: readonly (boolean | undefined)[]): number => 100 * mean(hits.map(Number));
const span = (rates: readonly number[]): string =>
  rates.length > 0 ? `${Math.min(...rates).toFixed(1)} to ${Math.max(...rates).toFixed(1)}` : "";

async function printRow(name: string, own: CoverageCase): Promise<void> {
  const count = Number(values.replications ?? own.replications);
  const [pointwise, paths]: (boolean | undefined)[][][][] = [[], []];
  for (let r = 0; r < count; r++) {
    const arrays = await own.fit(createRandom(Number(values.seed)).split(r));
    pointwise.push(covered(arrays.pointwise, own));
    if (arrays.simultaneous) paths.push(covered(arrays.simultaneous, own));
  }
  const rates = pointwise[0].map((row, h) =>
    row.map((_, i) => percent(pointwise.map((hits) => hits[h][i]))).filter((rate) => !Number.isNaN(rate)),
  );
  const whole = paths[0]?.[0].map((_, i) => percent(paths.map((hits) => hits.every((row) => row[i] !== false))));
  console.log(
    `| ${[name, count, span(rates.filter(({ length }) => length > 0).map(mean)), span(rates.flat()), span(whole ?? [])].join(" | ")} |`,
  );
}

const unknown = positionals.find((name) => !Object.hasOwn(coverageCases, name));
if (unknown) {
  console.error(`There is no case "${unknown}". Choose from ${Object.keys(coverageCases).join(", ")}.`);
  process.exitCode = 2;
} else {
  console.log(
    "| design | samples | each horizon | each response and horizon | whole paths |\n| --- | --- | --- | --- | --- |",
  );
  for (const name of positionals.length > 0 ? positionals : Object.keys(coverageCases))
    await printRow(name, coverageCases[name]);
}
