import { numericColumn, type Values } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import { fitLp } from "@shockwise/local-projections";
import { type BenchmarkContext, type Measurement, requireAgreement } from "../benchmark";
import { outsideData } from "../files";
import { runR } from "../r";
import { bestOf } from "../timing";

const model = { responses: ["gs1", "logcpi", "logip", "ebp"], impulse: "gs1", lags: 12, horizon: 48 };
const instrument = "ff4_tc";

/** As long as Gertler and Karadi's data, with an instrument for the last 270 months. */
function simulate(): Record<string, Float64Array> {
  const random = createRandom(1);
  const data = Object.fromEntries([...model.responses, instrument].map((name) => [name, new Float64Array(396)]));
  for (let t = 1; t < 396; t++) {
    const shock = random.normal();
    for (const name of model.responses) data[name][t] = 0.95 * data[name][t - 1] + shock + random.normal();
    data[instrument][t] = shock + 2.5 * random.normal();
  }
  data[instrument].fill(Number.NaN, 0, 126);
  return data;
}

export default async function projectionMeasurements(context: BenchmarkContext): Promise<Measurement[]> {
  const real = await outsideData(context, "classics/gertler_karadi_2015.csv");
  const data = real
    ? Object.fromEntries([...model.responses, instrument].map((name) => [name, numericColumn(real, name)]))
    : simulate();
  const lists = Object.fromEntries(Object.entries(data).map(([name, values]) => [name, [...values]]));
  const peer = runR<{ seconds: number; estimates: number[]; errors: number[] }>("lp.R", ["AER"], {
    ...model,
    instrument,
    data: lists,
  });

  const options = { ...model, controls: model.responses, instruments: [instrument] };
  const { irf } = (await fitLp(data, { ...options, biasCorrection: false })).arrays;
  const gap = (ours: Values | undefined, theirs: number[]): number =>
    Math.max(...(ours as number[][][]).flat(2).map((value, cell) => Math.abs(value - theirs[cell])));
  const ours = await bestOf(30, () => fitLp(data, options));
  const note =
    peer &&
    requireAgreement(
      "uncorrected, the largest gap in a response or error",
      Math.max(gap(irf.values, peer.estimates), gap(irf.stdErrors, peer.errors)),
      1e-6,
    );
  return [
    {
      task: `Four instrumented responses to 48 months, with every band and verdict, on ${real ? "Gertler and Karadi's" : "simulated"} data`,
      ours: ours.seconds,
      baseline: peer && { name: "ivreg and sandwich", seconds: peer.seconds },
      target: 50,
      note,
    },
  ];
}
