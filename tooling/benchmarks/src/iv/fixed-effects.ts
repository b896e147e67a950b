import { createRandom, fillNormal } from "@shockwise/distributions";
import { fitIv } from "@shockwise/iv-estimators";
import { type Measurement, requireAgreement } from "../benchmark";
import { bestOf } from "../timing";

const firms = 1000;
const model = {
  y: "y",
  endogenous: ["x"],
  exogenous: ["w"],
  instruments: ["z"],
  absorb: ["worker", "firm"],
  cluster: "worker",
};

/** Ten rows a worker. Those who move only to the next firm link the effects in a ring, which is the hardest case. */
function simulate(rows: number, isRing: boolean): Record<string, Float64Array> {
  const random = createRandom(1);
  const [z, w, common, own] = [0, 1, 2, 3].map(() => fillNormal(random, new Float64Array(rows)));
  const worker = z.map((_, i) => Math.floor(i / 10));
  const firm = worker.map((id) => (isRing ? (id + random.integer(2)) % firms : random.integer(firms)));
  const effects = worker.map((id, i) => Math.sin(id) + Math.cos(firm[i]));
  const x = own.map((value, i) => value + z[i] + common[i] + effects[i]);
  return { worker, firm, z, w, x, y: x.map((value, i) => value + w[i] + common[i] + effects[i]) };
}

export async function fixedEffectsMeasurements(): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  for (const [rows, isRing] of [
    [250_000, false],
    [1_000_000, false],
    [1_000_000, true],
  ] as const) {
    const data = simulate(rows, isRing);
    const { seconds, value } = await bestOf(2, () => fitIv(data, model));
    const [{ estimate, stdError }] = value.parameters;
    measurements.push({
      task: `2SLS, clustered: ${rows} rows, ${rows / 10} and ${firms} effects, linked ${isRing ? "in a ring" : "at random"}`,
      ours: seconds,
      note: requireAgreement("standard errors from the truth", Math.abs(Number(estimate) - 1) / Number(stdError), 4),
    });
  }
  return measurements;
}
