import { minimizeScalar } from "@shockwise/optimize";
import { linearModel, type Model } from "../model/model";
import type { Settings } from "../options";
import type { Pause } from "../pause";
import { type GridSize, logEvidence, wholeGrid } from "../sampler/grid";
import type { Units } from "./units";

type Given = Settings["hyperparameters"];

interface Search {
  least: number;
  most: number;
  /** In logs. */
  tolerance: number;
  grid: GridSize;
}

const tightnessSearch: Search = { least: 0.005, most: 10, tolerance: 0.02, grid: { gamma: 8, c: 8 } };
/**
 * The gap trades off against gamma, which therefore needs a finer grid. The floor leaves room for one coefficient to
 * change, such as an instrument's, when all the others stay the same.
 */
const gapSearch: Search = { least: 0.1, most: 1, tolerance: 0.1, grid: { gamma: 16, c: 8 } };

/** Section 2.2 at large gamma. It is stated in the data's units, so the model's units enter it. */
export function publishedVariances(units: Units, lags: number): Float64Array {
  const loosest = 2;
  const lagged = Array.from({ length: lags }, (_, lag) => units.variables.map(({ scale }) => scale ** 2 / (lag + 1)));
  const others = [...units.exogenous.map(({ scale }) => scale ** 2), 1].map((square) => 1e5 * square);
  return Float64Array.from([...lagged.flat(), ...others], (variance) => loosest * variance);
}

/**
 * The value whose model has the highest marginal likelihood, with psi at zero. The search cannot wait for anything, so
 * it is replayed on the values known so far until it asks for no new one.
 */
async function likeliest(modelAt: (value: number) => Model, search: Search, pause: Pause): Promise<number> {
  const known = new Map<number, number>();
  for (;;) {
    const asked: number[] = [];
    const recall = (at: number): number => {
      if (!known.has(at)) asked.push(at);
      return known.get(at) ?? Infinity;
    };
    const { x } = minimizeScalar(recall, Math.log(search.least), Math.log(search.most), search.tolerance);
    // Rounding keeps the search's last bits, which depend on the data's units, out of the draws.
    if (asked.length === 0) return Number(Math.exp(x).toPrecision(2));
    await pause();
    const trial = modelAt(Math.exp(asked[0]));
    known.set(asked[0], -logEvidence(wholeGrid({ ...trial, fixed: { ...trial.fixed, psi: 0 } }, search.grid)));
  }
}

function minnesota(model: Model, tightness: number, gapTightness: number, { exogenousTightness }: Given): Model {
  const size = model.outcomes.cols;
  const variances = model.prior.variances.map(
    (_, j) => (j < size * model.lags ? tightness / Math.floor(j / size + 1) : exogenousTightness) ** 2,
  );
  return { ...model, prior: { ...model.prior, variances, gapTightness, shrinksWithGamma: false } };
}

/**
 * The model under a Minnesota prior. Were the regimes independent, a small gamma would be the only way to draw them
 * together, and the posterior would choose one whenever they are closer than the prior expects.
 */
export async function withScaledPrior(
  model: Model,
  given: Given,
  pause: Pause,
): Promise<{ model: Model; tightness: number; gapTightness: number }> {
  const at = (tightness: number, gap: number): Model => minnesota(model, tightness, gap, given);
  const tightness =
    given.tightness ?? (await likeliest((value) => at(value, given.gapTightness ?? 1), tightnessSearch, pause));
  const gapTightness = given.gapTightness ?? (await likeliest((value) => at(tightness, value), gapSearch, pause));
  return { model: at(tightness, gapTightness), tightness, gapTightness };
}

/** The linear VAR with the same regressors, under a Minnesota prior at its own best tightness. */
export async function scaledLinearModel(model: Model, given: Given, pause: Pause): Promise<Model> {
  const at = (tightness: number): Model => linearModel(minnesota(model, tightness, 1, given));
  return at(given.tightness ?? (await likeliest(at, tightnessSearch, pause)));
}
