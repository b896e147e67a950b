import { createContext, createRegistry, prepareJob } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import icaKml from "@shockwise/ica-kml";
import { fitReducedForm, lagSample, planAnalyses, selectVarSeries } from "@shockwise/structural";
import varPlugin from "@shockwise/var";
import type { BootstrapInput } from "../../../../packages/var/src/bootstrap/task";
import { type Benchmark, type Measurement, requireAgreement } from "../benchmark";
import { exampleData } from "../files";
import { plainReplication } from "../main-job/plain-bootstrap";
import { timed } from "../timing";

const replications = 1000;
const plainReplications = 100;
const horizon = 20;

async function bootstrap(): Promise<Measurement> {
  const frame = await exampleData("us_macro_quarterly.csv");
  const sample = lagSample(selectVarSeries(frame, { variables: ["gap", "infl", "gs1"], from: "1975Q4" }), 4);
  const model = fitReducedForm(sample);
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
  };
  const outline = { kind: "bootstrap", sample, shockNames: sample.variables } as const;
  const settings = { horizon, bands: [], level: 0.95, seed: 1 };
  const steps = planAnalyses(frame, outline, settings, createContext(registry)).steps.slice(0, 1);
  const job = {
    task: "var/bootstrap",
    input: { source: input, sample, steps, count: replications },
    seed: 1,
    first: 0,
    count: replications,
  };
  const outputAt = prepareJob(job, registry) as (index: number) => { cells: Float64Array };
  const streams = createRandom(job.seed).split(job.task);
  const resampling = scheme.resampling?.(model, input.estimate, schemeOptions) ?? {};

  const ours = await timed(() => Array.from({ length: replications }, (_, index) => outputAt(index).cells));
  const plain = await timed(() =>
    Array.from({ length: plainReplications }, (_, index) =>
      plainReplication(input, resampling, horizon, streams.split(index)),
    ),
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

const benchmark: Benchmark = async () => [await bootstrap()];

export default benchmark;
