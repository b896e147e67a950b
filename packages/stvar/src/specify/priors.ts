import { minimizeScalar } from "@shockwise/optimize";
import type { Model } from "../model/model";
import type { Settings } from "../options";
import type { Pause } from "../pause";
import { logEvidence, wholeGrid } from "../sampler/grid";
import type { Units } from "./units";

const tightnessRange = [Math.log(0.005), Math.log(10)] as const;

/** Section 2.2 at large gamma. It is stated in the data's units, so the model's units enter it. */
export function publishedVariances(units: Units, lags: number): Float64Array {
  const loosest = 2;
  const lagged = Array.from({ length: lags }, (_, lag) => units.variables.map(({ scale }) => scale ** 2 / (lag + 1)));
  const others = [...units.exogenous.map(({ scale }) => scale ** 2), 1].map((square) => 1e5 * square);
  return Float64Array.from([...lagged.flat(), ...others], (variance) => loosest * variance);
}

/** The search cannot wait for anything, so it is replayed on the values known so far until it asks for no new one. */
async function bestLogTightness(loss: (at: number) => number, pause: Pause): Promise<number> {
  const known = new Map<number, number>();
  for (;;) {
    const asked: number[] = [];
    const recall = (at: number): number => {
      if (!known.has(at)) asked.push(at);
      return known.get(at) ?? Infinity;
    };
    const { x } = minimizeScalar(recall, ...tightnessRange, 0.02);
    if (asked.length === 0) return x;
    await pause();
    known.set(asked[0], loss(asked[0]));
  }
}

/** The model under a Minnesota prior. `shape` turns it into the one whose marginal likelihood sets the tightness. */
export async function withScaledPrior(
  model: Model,
  { tightness: given, exogenousTightness }: Settings["hyperparameters"],
  pause: Pause,
  shape: (model: Model) => Model = (same) => same,
): Promise<{ model: Model; tightness: number }> {
  const size = model.outcomes.cols;
  const at = (tightness: number): Model => {
    const variances = model.prior.variances.map(
      (_, j) => (j < size * model.lags ? tightness / Math.floor(j / size + 1) : exogenousTightness) ** 2,
    );
    return shape({ ...model, prior: { ...model.prior, variances, shrinksWithGamma: false } });
  };
  const loss = (logTightness: number): number => {
    const trial = at(Math.exp(logTightness));
    return -logEvidence(wholeGrid({ ...trial, fixed: { ...trial.fixed, psi: 0 } }, { gamma: 8, c: 8 }));
  };
  // Rounding keeps the search's last bits, which depend on the data's units, out of the draws.
  const tightness = given ?? Number(Math.exp(await bestLogTightness(loss, pause)).toPrecision(2));
  return { model: at(tightness), tightness };
}
