// Usage: npm run honesty -- [--calibrated | --claims] [case ...] [--seed n] [--workers n]. It prints a Markdown table, a row at a time.
import { parseArgs } from "node:util";
import type { Result } from "@shockwise/core";
import { runCli } from "./cli";
import { bundledRegistry } from "./files";
import { printCalibrated } from "./honesty/calibrated";
import { calibratedCases } from "./honesty/calibrated-cases";
import { type Case, cases, type Run } from "./honesty/cases";
import { claimCases, printClaims } from "./honesty/claims";

const { values, positionals } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    workers: { type: "string" },
    calibrated: { type: "boolean" },
    claims: { type: "boolean" },
  },
  allowPositionals: true,
});

function simulate({ study, rows }: Case, [flags, replications]: Run): Result {
  const workers = values.workers ? ["--workers", values.workers] : [];
  const shared = ["--methods", JSON.stringify(rows), "--replications", `${replications}`, "--seed", values.seed];
  return JSON.parse(runCli("simulate", study, ...flags.split(" "), ...shared, ...workers, "--json").stdout);
}

/** A rate in percent with its Monte Carlo error, in bold outside its target. */
function cell({ arrays: { summary } }: Result, row: number, statistic: string, [least, most] = [0, 100]): string {
  const column = summary.labels.statistic.indexOf(statistic);
  const [rate, error] = [summary.values, summary.stdErrors].map((part) => 100 * (part as number[][])[row][column]);
  const text = `${rate.toFixed(1)} (${error.toFixed(1)})`;
  const shown = Number(rate.toFixed(1));
  return shown >= least && shown <= most ? text : `**${text}**`;
}

function printRows(name: string, own: Case): void {
  const [strong, weak, unidentified] = [own.strong, own.weak, own.unidentified].map((run) => simulate(own, run));
  const prior = own.prior && simulate(own, own.prior);
  own.rows.forEach((label, row) => {
    const covers = cell(prior ?? strong, row, "coverage", [93, 97]);
    const cells = [
      own.rows.length > 1 ? `${name} ${label}` : name,
      prior ? `${covers}; fixed ${cell(strong, row, "coverage")}` : covers,
      cell(strong, row, "warningRate", [0, 5]),
      cell(weak, row, "warningRate"),
      cell(weak, row, "silentMissRate", [0, 10]),
      cell(unidentified, row, "warningRate", [90, 100]),
    ];
    console.log(`| ${cells.join(" | ")} |`);
  });
  const failures = [strong, weak, unidentified, prior].reduce((sum, run) => sum + (run?.statistics.failures ?? 0), 0);
  if (failures > 0) console.error(`${name}: ${failures} fits failed`);
}

const known = values.claims ? claimCases : Object.keys(values.calibrated ? calibratedCases : cases);
const chosen = positionals.length > 0 ? positionals : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no case "${unknown}". Choose from ${known.join(", ")}.`);
  process.exitCode = 2;
} else if (values.calibrated || values.claims) {
  await (values.claims ? printClaims : printCalibrated)(chosen, await bundledRegistry(), Number(values.seed));
} else {
  console.log(
    "| method | strong: covers | strong: warns | weak: warns | weak: silent and wrong | unidentified: warns |",
  );
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const name of chosen) printRows(name, cases[name]);
}
