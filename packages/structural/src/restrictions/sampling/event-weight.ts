import type { Random } from "@shockwise/distributions";
import { type Condition, datesOf, ofKind } from "../conditions";
import { rankSlack } from "../trial";
import type { Candidate } from "./candidate";

/** For each episode. A weight's simulation error is then below a fifth, and costs under 4% of the effective draws. */
const successesWanted = 25;
/** Caps the weight of a draw in which an episode is all but impossible. */
const mostTrialsForSuccess = 2000;

/** Events that share dates. Different episodes are independent. */
function episodesOf(conditions: readonly Condition[]): Condition[][] {
  let episodes: Condition[][] = [];
  for (const event of ofKind(conditions, "shock-sign", "contribution")) {
    const overlaps = (episode: Condition[]): boolean =>
      episode.flatMap(datesOf).some((t) => datesOf(event).includes(t));
    episodes = [...episodes.filter((episode) => !overlaps(episode)), [...episodes.filter(overlaps).flat(), event]];
  }
  // Signs alone have the same chance in every model.
  return episodes.filter((episode) => episode.some(({ kind }) => kind === "contribution"));
}

/** Simulates an episode's shocks until its events have held `wanted` times. Trials per success are unbiased for 1 / chance. */
function episodeWeigher({ trial, forms }: Candidate, episode: readonly Condition[], wanted: number) {
  const n = trial.directions.length;
  const dates = episode.flatMap(datesOf);
  const start = Math.min(...dates);
  const shocks = new Float64Array((Math.max(...dates) - start + 1) * n);
  const sizes = new Float64Array(n);
  const events = ofKind(episode, "contribution").map((event) => ({ event, effects: shocks.slice() }));
  const holds = ({ event, effects }: (typeof events)[number]): boolean => {
    for (let k = 0; k < n; k++) {
      let sum = 0;
      for (let cell = k; cell < shocks.length; cell += n) sum += effects[cell] * shocks[cell];
      sizes[k] = Math.abs(sum);
    }
    return rankSlack(sizes, event.shock, event.rank) > 0;
  };
  return (signs: readonly number[], random: Random): number => {
    for (const { event, effects } of events) {
      for (const t of datesOf(event)) {
        const cell = { sum: "plain", horizon: event.last - t, variable: event.variable } as const;
        const volatility = forms.posterior?.volatility(t) ?? 1;
        for (let k = 0; k < n; k++) effects[(t - start) * n + k] = volatility * trial.response(cell, k);
      }
    }
    // The signs are imposed on the simulated shocks, which changes every chance by the same factor.
    const imposed = new Int8Array(shocks.length);
    for (const { date, shock, sign } of ofKind(episode, "shock-sign"))
      imposed[(date - start) * n + shock] = sign * signs[shock];
    let [trials, successes] = [0, 0];
    for (; successes < wanted && trials < wanted * mostTrialsForSuccess; trials++) {
      for (let cell = 0; cell < shocks.length; cell++) {
        shocks[cell] = imposed[cell] ? imposed[cell] * Math.abs(random.normal()) : random.normal();
      }
      if (events.every(holds)) successes++;
    }
    return Math.log(trials / wanted);
  };
}

/**
 * Antolin-Diaz and Rubio-Ramirez's (2018) log weight, up to a constant: one over the chance that shocks drawn from the
 * candidate's model would meet the events.
 */
export function eventWeigher(candidate: Candidate): (random: Random) => number {
  const episodes = episodesOf(candidate.restrictions.conditions);
  const weighers = episodes.map((episode) => episodeWeigher(candidate, episode, successesWanted * episodes.length));
  return (random) => weighers.reduce((sum, weigh) => sum + weigh(candidate.signs(), random), 0);
}
