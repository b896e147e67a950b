import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Benchmark } from "../benchmark";
import { type CommandRun, runCli } from "../cli";
import { namesOf, sampleCsv } from "../scaling/sample";

type Model = [estimator: string, options: (variables: number, rows: number) => object];

const [usualRows, usualVariables] = [300, 3];
const chain = { draws: 200, burnIn: 200, chains: 2 };
const system = (n: number): object => ({ variables: namesOf("y", n), lags: 4 });
const triangle = (y: string, n: number): object => ({ y, endogenous: "p", exogenous: namesOf("x", n) });
const svar = (identify: (rows: number) => object): Model => [
  "svar",
  (n, rows) => ({ ...system(n), identify: identify(rows), bootstrap: { replications: 50 } }),
];

const models: Record<string, Model> = {
  cholesky: svar(() => ({ scheme: "cholesky" })),
  "hc-kml": svar(() => ({ scheme: "hc-kml", simulations: 99 })),
  "student-t": svar(() => ({ scheme: "student-t", simulations: 99 })),
  "variance-break": svar((rows) => ({ scheme: "variance-break", breaks: [`${1600 + Math.round(rows / 24)}-01`] })),
  "variance-transition": svar(() => ({ scheme: "variance-transition" })),
  garch: svar(() => ({ scheme: "garch" })),
  iv: ["iv", (n) => ({ y: "q", endogenous: ["p"], instruments: namesOf("x", n) })],
  "factor-model": ["factor-model", () => ({ assets: ["r*"], factors: ["x1"], bootstrap: { replications: 200 } })],
  "garch-gmm": ["garch-gmm", (n) => triangle("q", n)],
  "binary-choice": ["binary-choice", (n) => triangle("choice", n)],
  bvar: ["bvar", system],
  "markov-svar": ["markov-svar", (n) => ({ ...system(n), ...chain })],
  "seasonal-bvar": ["seasonal-bvar", (n) => ({ ...system(n), ...chain })],
  stvar: ["stvar", (n) => ({ ...system(n), ...chain, transition: "x1" })],
};

/** Start-up is in every time, and so the ratios understate the growth of small fits. */
const benchmark: Benchmark = async () => {
  const folder = mkdtempSync(join(tmpdir(), "shockwise-benchmark-"));
  const [data, spec] = ["data.csv", "spec.json"].map((name) => join(folder, name));
  function fitAt([estimator, options]: Model, rows: number, variables: number): CommandRun {
    writeFileSync(data, sampleCsv(rows, variables));
    writeFileSync(spec, JSON.stringify(options(variables, rows)));
    return runCli("fit", estimator, data, "--spec", spec, "--workers", "1", "--json");
  }
  try {
    return Object.entries(models).map(([name, model]) => {
      const usual = fitAt(model, usualRows, usualVariables);
      const growth = (run: CommandRun): string =>
        `${(run.processorSeconds / usual.processorSeconds).toFixed(1)} times as long, ${run.megabytes} MB`;
      const longer = growth(fitAt(model, 10 * usualRows, usualVariables));
      const wider = growth(fitAt(model, usualRows, 2 * usualVariables));
      return {
        task: `${name} on ${usualRows} rows of ${usualVariables} variables`,
        ours: usual.processorSeconds,
        note: `${usual.megabytes} MB; ten times the rows: ${longer}; twice the variables: ${wider}`,
      };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
};

export default benchmark;
