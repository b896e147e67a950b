import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom, fillNormal } from "@shockwise/distributions";
import { fitIv } from "@shockwise/iv-estimators";
import { type Measurement, requireAgreement } from "../benchmark";
import { fixedEffectsMeasurements } from "../iv/fixed-effects";
import { runR } from "../r";
import { bestOf } from "../timing";

const rows = 1_000_000;
const exogenous = Array.from({ length: 9 }, (_, j) => `w${j}`);
const instruments = Array.from({ length: 5 }, (_, j) => `z${j}`);

function simulate(): Record<string, Float64Array> {
  const random = createRandom(1);
  const draw = (): Float64Array => fillNormal(random, new Float64Array(rows));
  const data = Object.fromEntries([...exogenous, ...instruments].map((name) => [name, draw()]));
  const common = draw();
  const x = draw().map((own, i) => own + common[i] + data.z0[i] + data.z1[i] + data.w0[i]);
  return { ...data, x, y: draw().map((own, i) => own + common[i] + x[i] + data.w1[i]) };
}

function timeIvreg(data: Record<string, Float64Array>): { seconds: number; slope: number } | undefined {
  const folder = mkdtempSync(join(tmpdir(), "shockwise-iv-"));
  try {
    const file = join(folder, "columns.bin");
    for (const values of Object.values(data)) writeFileSync(file, values, { flag: "a" });
    const formula = `y ~ ${["x", ...exogenous].join(" + ")} | ${[...instruments, ...exogenous].join(" + ")}`;
    return runR("ivreg.R", ["AER"], { file, rows, names: Object.keys(data), formula });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default async function twoStageMeasurements(): Promise<Measurement[]> {
  const data = simulate();
  const peer = timeIvreg(data);
  const measurements: Measurement[] = [];
  for (const covariance of ["classical", "hc1"] as const) {
    const ours = await bestOf(3, () => fitIv(data, { y: "y", endogenous: ["x"], exogenous, instruments, covariance }));
    const gap = peer && Math.abs(Number(ours.value.parameters[0].estimate) - peer.slope);
    measurements.push({
      task: `2SLS with every test and ${covariance} errors: a million rows, 10 regressors, 5 instruments`,
      ours: ours.seconds,
      baseline: peer && { name: "ivreg (classical errors, no tests)", seconds: peer.seconds },
      target: 3,
      note: gap === undefined ? undefined : requireAgreement("the gap in the slope", gap, 1e-9),
    });
  }
  return [...measurements, ...(await fixedEffectsMeasurements())];
}
