import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRegistry, prepareJob } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import icaKml from "@shockwise/ica-kml";
import varPlugin from "@shockwise/var";
import { fitReducedForm, lagSample, selectVarSeries } from "@shockwise/var/toolkit";
import type { BootstrapInput } from "../../../../packages/var/src/bootstrap/task";
import { type Benchmark, type Measurement, requireAgreement } from "../benchmark";
import { exampleData, repositoryPath } from "../files";
import { plainReplication } from "../main-job/plain-bootstrap";
import { timed } from "../timing";

const replications = 1000;
const plainReplications = 100;

async function bootstrap(): Promise<Measurement> {
  const frame = await exampleData("us_macro_quarterly.csv");
  const model = fitReducedForm(
    lagSample(selectVarSeries(frame, { variables: ["gap", "infl", "gs1"], from: "1975Q4" }), 4),
  );
  const registry = createRegistry([varPlugin, icaKml]);
  const scheme = registry.get("schemes", "hc-kml");
  const schemeOptions = scheme.options.parse({});
  const input: BootstrapInput = {
    model,
    scheme: scheme.name,
    schemeOptions,
    estimate: scheme.identify(model, schemeOptions, { random: createRandom(1) }),
    arrangement: { order: [0, 1, 2], signs: [1, 1, 1] },
    plan: { method: "block" },
    horizon: 20,
  };
  const job = { task: "var/bootstrap", input, seed: 1, first: 0, count: replications };
  const outputAt = prepareJob(job, registry) as (index: number) => { responses: Float64Array };
  const streams = createRandom(job.seed).split(job.task);

  const ours = await timed(() => Array.from({ length: replications }, (_, index) => outputAt(index).responses));
  const plain = await timed(() =>
    Array.from({ length: plainReplications }, (_, index) => plainReplication(input, streams.split(index))),
  );
  const gap = Math.max(
    ...plain.value.map((responses, r) => Math.max(...responses.map((value, i) => Math.abs(value - ours.value[r][i])))),
  );
  return {
    task: "One bootstrap replication of the example",
    ours: ours.seconds / replications,
    baseline: { name: "ml-matrix with exact sums", seconds: plain.seconds / plainReplications },
    target: 20,
    note: requireAgreement("largest gap in a response", gap, 1e-3),
  };
}

function wholeExample(): Measurement {
  const out = mkdtempSync(join(tmpdir(), "shockwise-benchmark-"));
  const reportPeak = `process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;
  const cli = repositoryPath("apps/cli/bin/shockwise.js");
  const start = performance.now();
  const args = ["--import", `data:text/javascript,${reportPeak}`, cli, "example", "--out", out];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  rmSync(out, { recursive: true });
  if (status !== 0) throw new Error(stderr);
  const megabytes = Math.round(Number(stderr.trim().split("\n").at(-1)) / 1024);
  return { task: "The whole example, by the clock, on all cores", ours: seconds, note: `peak memory ${megabytes} MB` };
}

const benchmark: Benchmark = async () => [await bootstrap(), wholeExample()];

export default benchmark;
