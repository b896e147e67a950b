// Usage: npm run bench -- [job ...] [--data folder]
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { Benchmark, Measurement } from "./benchmark";

const jobsFolder = new URL("./jobs/", import.meta.url);

function duration(seconds: number): string {
  const length = Math.abs(seconds);
  const [unit, size] = length >= 1 ? ["s", 1] : length >= 1e-3 ? ["ms", 1e-3] : ["µs", 1e-6];
  return `${Number((seconds / size).toPrecision(3))} ${unit}`;
}

function describe({ task, ours, baseline, target, note }: Measurement): string {
  const parts = [duration(ours)];
  if (baseline) {
    const ratio = baseline.seconds / ours;
    const verdict = target === undefined ? "" : ` (target ${target}: ${ratio >= target ? "met" : "MISSED"})`;
    parts.push(`${baseline.name} ${duration(baseline.seconds)}`, `ratio ${Number(ratio.toPrecision(3))}${verdict}`);
  }
  return `  ${task}\n    ${[...parts, ...(note ? [note] : [])].join("; ")}`;
}

async function runJob(name: string, dataFolder: string | undefined): Promise<void> {
  const { default: benchmark }: { default: Benchmark } = await import(new URL(`${name}.js`, jobsFolder).href);
  console.log(name);
  for (const measurement of await benchmark({ dataFolder })) console.log(describe(measurement));
  console.log(`  peak memory of the job: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}

const { values, positionals } = parseArgs({ options: { data: { type: "string" } }, allowPositionals: true });
const jobs = readdirSync(jobsFolder).map((file) => file.replace(/\.js$/, ""));
const unknown = positionals.find((name) => !jobs.includes(name));

if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${jobs.join(", ")}.`);
  process.exitCode = 2;
} else if (positionals.length === 1) {
  await runJob(positionals[0], values.data);
} else {
  // A process for each job, so that each has its own peak memory and its own compiled code.
  for (const name of positionals.length > 0 ? positionals : jobs) {
    const args = [fileURLToPath(import.meta.url), name, ...(values.data ? ["--data", values.data] : [])];
    if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}
