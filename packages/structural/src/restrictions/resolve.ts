import { InputError, locateDate, quote, type Timeline } from "@shockwise/core";
import { locateVariable } from "../sample/names";
import type { Condition, ResponseCell, Restrictions } from "./conditions";
import { requireConsistent } from "./contradictions";
import type { RestrictionLists } from "./options";

/** As much of a sample as restrictions refer to. Without a `timeline` there can be no events. */
export interface RestrictedSample {
  variables: readonly string[];
  timeline?: Timeline;
  /** The rows that are fitted, where those are not all. */
  fitted?: Int32Array;
}

type Row<List extends keyof RestrictionLists> = RestrictionLists[List][number];
type Place = { row: number; shock: number };
type Resolved = { words: string; conditions: Condition[] };
type Refuse = (problem: string, remedy: string) => InputError;
type Reader<List extends keyof RestrictionLists> = (
  given: Row<List>,
  place: Place,
  setting: RestrictedSample & { option: string; refuse: Refuse },
) => Resolved;

const signOf = (sign: string): number => (sign === "+" ? 1 : -1);

function horizonsOf({ from, to, cumulative, longRun }: Row<"responses" | "ratios">, refuse: Refuse) {
  type Time = Omit<ResponseCell, "variable">;
  if (longRun) {
    if ((from ?? to) !== undefined) throw refuse("has both horizons and the long run", "Give each its own row.");
    return { times: [{ sum: "long-run", horizon: 0 }] as Time[], when: "in the long run" };
  }
  const [first, last] = [from ?? 0, to ?? from ?? 0];
  if (last < first) throw refuse("ends before it starts", `Swap "from" and "to".`);
  const times = Array.from({ length: last - first + 1 }, (_, k): Time => {
    return { sum: cumulative && first + k > 0 ? "cumulative" : "plain", horizon: first + k };
  });
  const span = first === last ? `at horizon ${first}` : `at horizons ${first} to ${last}`;
  return { times, when: last === 0 ? "on impact" : `${cumulative ? "cumulatively " : ""}${span}` };
}

const readResponse: Reader<"responses"> = (given, place, { variables, option, refuse }) => {
  const variable = locateVariable(variables, given.variable, option);
  const { times, when } = horizonsOf(given, refuse);
  const verb = { "+": "raises", "-": "lowers", "0": "does not move" }[given.sign];
  const conditions = times.map((time): Condition => {
    const cell = { ...time, variable };
    return given.sign === "0"
      ? { ...place, kind: "zero", cell }
      : { ...place, kind: "sign", cell, sign: signOf(given.sign) };
  });
  return { words: `${verb} ${quote(variables[variable])} ${when}`, conditions };
};

const readRatio: Reader<"ratios"> = (given, place, { variables, option, refuse }) => {
  const [above, below] = [given.numerator, given.denominator].map((name) => locateVariable(variables, name, option));
  if (above === below) throw refuse("divides a response by itself", "Name two variables.");
  const bounds = [
    ...(given.min === undefined ? [] : [{ bound: given.min, sign: 1 }]),
    ...(given.max === undefined ? [] : [{ bound: given.max, sign: -1 }]),
  ];
  if (bounds.length === 0) throw refuse("has no bound", `Give "min", "max" or both.`);
  const { times, when } = horizonsOf(given, refuse);
  const conditions = times.flatMap((time) => {
    const cells = { cell: { ...time, variable: above }, denominator: { ...time, variable: below } };
    return bounds.map((bound): Condition => ({ ...place, kind: "ratio", ...cells, ...bound }));
  });
  const limits = bounds.map(({ bound, sign }) => `${sign > 0 ? "above" : "below"} ${bound}`).join(" and ");
  return { words: `keeps ${quote(variables[above])} over ${quote(variables[below])} ${limits} ${when}`, conditions };
};

const readEvent: Reader<"events"> = (given, place, { variables, timeline, fitted, option, refuse }) => {
  const { date, to = date, sign, contribution: rank } = given;
  if (!timeline) throw refuse("restricts a date, which this model cannot do", "Use bvar, or leave out the events.");
  if ((rank === undefined) !== (given.variable === undefined) || !(rank ?? sign)) {
    throw refuse("is incomplete", `Give "sign", or "variable" with "contribution", or all three.`);
  }
  const [first, last] = [locateDate(timeline, date, option), locateDate(timeline, to, option, "last")];
  if (last < first) throw refuse("ends before it starts", `Swap "date" and "to".`);
  const dates = Array.from({ length: last - first + 1 }, (_, k) => first + k);
  const skipped = fitted && dates.find((t) => !fitted.includes(t));
  if (skipped !== undefined) {
    throw refuse(`is about ${timeline.labels[skipped]}, which is excluded`, "Fit that date, or leave out the row.");
  }
  const conditions: Condition[] = sign
    ? dates.map((t) => ({ ...place, kind: "shock-sign", date: t, sign: signOf(sign) }))
    : [];
  const deeds = sign ? [sign === "+" ? "is positive" : "is negative"] : [];
  if (rank && given.variable) {
    const variable = locateVariable(variables, given.variable, option);
    conditions.push({ ...place, kind: "contribution", first, last, variable, rank });
    deeds.push(`moves ${quote(variables[variable])} ${rank === "overwhelming" ? "overwhelmingly" : rank}`);
  }
  const [start, end] = [timeline.labels[first], timeline.labels[last]];
  return { words: `${deeds.join(" and ")} ${first === last ? `in ${start}` : `from ${start} to ${end}`}`, conditions };
};

/** The shocks that the lists name, in order of first mention. */
export function restrictedShockNames({ responses, ratios, events }: RestrictionLists): string[] {
  return [...new Set([...responses, ...ratios, ...events].map(({ shock }) => shock))];
}

/**
 * Turns the names and dates of restrictions into positions. `option` is the one that holds the lists.
 * @throws InputError, naming the rows, if one does not fit the sample or some contradict each other.
 */
export function resolveRestrictions(lists: RestrictionLists, sample: RestrictedSample, option: string): Restrictions {
  const shockNames = restrictedShockNames(lists);
  const restrictions: Restrictions = { option, shockNames, rows: [], conditions: [] };
  function read<List extends keyof RestrictionLists>(list: List, reader: Reader<List>): void {
    for (const [k, given] of lists[list].entries()) {
      const [name, path] = [`${list} row ${k + 1}`, `${option}.${list}.${k}`];
      const refuse: Refuse = (problem, remedy) =>
        new InputError(`In "${option}", ${name} ${problem}.`, remedy, { option: path });
      const place = { row: restrictions.rows.length, shock: shockNames.indexOf(given.shock) };
      const { words, conditions } = reader(given, place, { ...sample, option: path, refuse });
      restrictions.rows.push({ name, words: `${quote(given.shock)} ${words}` });
      restrictions.conditions.push(...conditions);
    }
  }
  read("responses", readResponse);
  read("ratios", readRatio);
  read("events", readEvent);
  const n = sample.variables.length;
  if (shockNames.length === 0 || shockNames.length > n) {
    const problem = `Option "${option}" restricts ${shockNames.length} shocks, and the model has ${n}.`;
    throw new InputError(problem, `Name from 1 to ${n} in "responses", "ratios" or "events".`, { option });
  }
  requireConsistent(restrictions);
  return restrictions;
}
