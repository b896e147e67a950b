// How often a true claim is rejected and a false one kept, on samples from a VAR fitted to the shipped data.
import { fit, type Registry } from "@shockwise/core";
import { createRandom, mean } from "@shockwise/distributions";
import { fromRows, toRows } from "@shockwise/linalg";
import { covarianceFactor } from "@shockwise/structural";
import { calibratedCases } from "./calibrated-cases";
import { calibrate, calibrations, simulate } from "./worlds";

/** The designs of the calibrated table on which claims are measured. */
export const claimCases = ["hc-kml", "kml", "variance-break", "markov-svar"];

const samples = 100;
/** A claim is rejected below this share of draws, and kept above one less it. */
const rejection = 0.1;
/** Three times an orthogonal matrix. No impact is near zero, and no shock has the signs `absent`. */
const mixing = [
  [1, 2, 2],
  [2, 1, -2],
  [2, -2, 1],
];
const [present, absent] = ["+++", "+--"];

async function measure(name: string, registry: Registry, seed: number): Promise<string[]> {
  const own = calibratedCases[name];
  const world = await calibrate(calibrations[own.world]);
  const { variables, lags, outcomes } = world.model;
  const deviations = toRows(covarianceFactor(world.model)).map((row) => Math.hypot(...row));
  const impact = fromRows(mixing.map((row, i) => row.map((effect) => (deviations[i] * effect) / 3)));
  const claims = [present, absent].map((pattern) => ({
    name: pattern,
    responses: variables.map((variable, i) => ({ shock: "s", variable, sign: pattern[i] })),
  }));
  const bootstrap = own.estimator ? {} : { diagnostics: false, bootstrap: { replications: 99 } };
  const options = { variables, lags, horizon: 0, historical: false, claims, ...bootstrap, ...own.options?.(world) };
  const shares: number[][] = [];
  for (let sample = 0; sample < samples; sample++) {
    const random = createRandom(seed).split(`claims ${name}`).split(sample);
    const shocks = variables.map((_, which) => own.shock(random, outcomes.rows, which));
    const { arrays } = await fit(registry, own.estimator ?? "svar", simulate(world, impact, shocks), {
      ...options,
      seed: sample,
    });
    shares.push(arrays.claims.values as number[]);
  }
  const rate = (claim: number, holds: (share: number) => boolean): string =>
    (100 * mean(shares.map((both) => Number(holds(both[claim]))))).toFixed(0);
  const [isRejected, isKept] = [(share: number) => share < rejection, (share: number) => share > 1 - rejection];
  return [name, `${samples}`, rate(0, isRejected), rate(0, isKept), rate(1, isKept), rate(1, isRejected)];
}

/** Prints a Markdown table, a row at a time. */
export async function printClaims(names: readonly string[], registry: Registry, seed: number): Promise<void> {
  console.log("| design | samples | true: rejected | true: kept | false: kept | false: rejected |");
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const name of names) console.log(`| ${(await measure(name, registry, seed)).join(" | ")} |`);
}
