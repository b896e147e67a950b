import type { Context } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import { bridgeSampling, type LogEstimate } from "@shockwise/mcmc";
import type { Parameters } from "../model/model";
import type { Posterior } from "../posterior";
import { regimeProbabilities } from "../regimes/probabilities";
import { chibEstimate } from "./chib";
import { Coordinates } from "./coordinates";
import { foldIntoMode, type Mode } from "./fold";

/** Two estimates that share only the sampler, in the units of the model's data. */
export interface MarginalDensity {
  /** Absent when too few draws share a mode. */
  bridge?: LogEstimate;
  chib: LogEstimate;
}

const mostBridgeDraws = 20_000;
const mostReducedSweeps = 20_000;
const sampleSize = 300;
const leastDrawsACoordinate = 4;

function spaced<Item>(items: readonly Item[]): Item[] {
  const stride = Math.ceil(items.length / sampleSize);
  return items.filter((_, i) => i % stride === 0);
}

/** The mean of the points, unless one of them is higher, as it can be when the posterior is curved. */
function highPoint(coordinates: Coordinates, points: readonly Float64Array[]): Parameters {
  const mean = points[0].map((_, j) => points.reduce((sum, point) => sum + point[j], 0) / points.length);
  const withMeanCoefficients = (point: Float64Array): Float64Array =>
    point.map((value, j) => (j < coordinates.blocks[0] ? value : mean[j]));
  return [mean, ...points.map(withMeanCoefficients)]
    .map((point) => coordinates.evaluate(point))
    .reduce((best, next) => (next.logKernel > best.logKernel ? next : best)).parameters;
}

function bridgeEstimate(
  mode: Mode,
  coordinates: Coordinates,
  chains: Float64Array[][],
  seed: number,
): LogEstimate | undefined {
  const { blocks } = coordinates;
  if (chains.flat().length < leastDrawsACoordinate * (Math.max(...blocks) + chains.length)) return undefined;
  const logKernel = (point: Float64Array): number => {
    const found = coordinates.evaluate(point);
    return Number.isFinite(found.logKernel) && mode.contains(found.parameters) ? found.logKernel : -Infinity;
  };
  const mass = bridgeSampling({ chains, logKernel, blocks }, createRandom(seed).split("bridge"));
  return { value: mass.value - mode.logShare.value, stdError: Math.hypot(mass.stdError, mode.logShare.stdError) };
}

export async function estimateMarginalDensity(
  context: Context,
  posterior: Posterior,
  seed: number,
): Promise<MarginalDensity> {
  const { model, draws } = posterior;
  const mode = foldIntoMode(posterior, mostBridgeDraws);
  const coordinates = new Coordinates(model, regimeProbabilities(model, spaced(mode.chains.flat())));
  const chains = mode.chains.map((chain) => chain.map((draw) => coordinates.pointOf(draw)));
  const point = highPoint(coordinates, spaced(chains.flat()));
  return {
    bridge: bridgeEstimate(mode, coordinates, chains, seed),
    chib: await chibEstimate(context, model, point, { sweeps: Math.min(draws.length, mostReducedSweeps), seed }),
  };
}
