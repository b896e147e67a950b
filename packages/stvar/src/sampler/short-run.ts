import type { Random } from "@shockwise/distributions";
import { meetsBound, readDraw } from "../model/draw";
import { type ChainState, createKernel, type Target } from "./chain";

export const pilotDraws = 500;
/** One in fifty. */
const leastKept = 10;
const shortBurnIn = 50;

/** An endless chain on the calling thread. Each draw overwrites the last. */
export function* drawsOf(target: Target, random: Random): Generator<ChainState> {
  const kernel = createKernel(target);
  const state = kernel.start(random, 0);
  for (let i = 0; i < shortBurnIn; i++) kernel.sweep(state, random, true);
  for (;;) {
    kernel.sweep(state, random, false);
    yield state;
  }
}

/** Tries the bound on draws made without it, so that a hopeless run is never started. */
export function tryBound({ model, grid }: Target, random: Random): { isFeasible: boolean; kept: number } {
  if (model.bound === false) return { isFeasible: true, kept: pilotDraws };
  let [tried, kept] = [0, 0];
  for (const { stored } of drawsOf({ model: { ...model, bound: false }, grid }, random)) {
    kept += Number(meetsBound(model, readDraw(model, stored)));
    if (kept === leastKept || ++tried === pilotDraws) break;
  }
  return { isFeasible: kept === leastKept, kept };
}

/** One chain on the calling thread, for a model with little or nothing of its transition to estimate. */
export function shortRun(target: Target, count: number, random: Random): { draws: Float64Array[]; rejected: number } {
  const draws: Float64Array[] = [];
  let rejected = 0;
  for (const { stored, rejections, steps } of drawsOf(target, random)) {
    rejected = rejections / steps;
    if (draws.push(stored.slice()) === count) break;
  }
  return { draws, rejected };
}
