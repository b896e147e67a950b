import { countOf, type Frame, InputError } from "@shockwise/core";
import { fromRows } from "@shockwise/linalg";
import { fittedPart, fittedValues, regimesFromBreaks, requireSquare, type VarSample } from "@shockwise/structural";
import { type HiddenRegimes, type Model, range } from "../model/model";
import type { Hyperparameters, VolatilitySettings } from "../options";
import { regimesFromColumn } from "./regime-column";

export interface Volatility extends Pick<Model, "regimes" | "process"> {
  name: NonNullable<VolatilitySettings["volatility"]>;
  /** What each known regime is, in words. */
  meanings?: string[];
}

/** Labelling searches every order of the regimes, and there are 40,320 orders of eight. */
const mostRecurringRegimes = 8;

function reachableFrom(start: number, allowed: readonly number[][]): Set<number> {
  const reached = new Set([start]);
  for (const from of reached) for (const [to, isAllowed] of allowed[from].entries()) if (isAllowed) reached.add(to);
  return reached;
}

/** A chain that can go everywhere from everywhere starts from its ergodic distribution, and any other in regime 1. */
function kindOfPattern(allowed: readonly number[][]): HiddenRegimes["kind"] {
  const place = { option: "transitions" };
  const stuck = allowed.findIndex((row) => !row.includes(1));
  if (stuck >= 0)
    throw new InputError(
      `Row ${stuck + 1} of "transitions" is all zeros.`,
      "Allow at least one move from each regime.",
      place,
    );
  const fromFirst = reachableFrom(0, allowed);
  const lost = allowed.findIndex((_, m) => !fromFirst.has(m));
  if (lost >= 0) {
    throw new InputError(
      `Under "transitions", regime ${lost + 1} cannot be reached from regime 1.`,
      "Allow a move into it.",
      place,
    );
  }
  return allowed.every((_, m) => reachableFrom(m, allowed).has(0)) ? "ergodic" : "first";
}

function hidden(
  name: Volatility["name"],
  settings: VolatilitySettings,
  { stay, move }: Hyperparameters,
  dates: number,
): Volatility {
  const { transitions, regimes = transitions?.length || 2 } = settings;
  const most = Math.min(name === "change-point" ? Infinity : mostRecurringRegimes, Math.max(1, dates >> 1));
  if (regimes > most) {
    throw new InputError(
      `There cannot be ${regimes} regimes with volatility "${name}" on this sample.`,
      `Use at most ${most}.`,
      { option: "regimes" },
    );
  }
  if (transitions) requireSquare(transitions, regimes, "transitions", "regime");
  if (regimes === 1) return { name, regimes, process: { kind: "known", path: new Int32Array(dates) } };
  const isAllowed = (i: number, j: number): boolean => name !== "change-point" || j === i || j === i + 1;
  const allowed = transitions ?? range(regimes).map((i) => range(regimes).map((j) => Number(isAllowed(i, j))));
  const weight = (i: number, j: number): number => (i === j && name !== "mixture" ? stay : move);
  const concentration = fromRows(allowed.map((row, i) => row.map((cell, j) => cell * weight(i, j))));
  return { name, regimes, process: { kind: name === "mixture" ? name : kindOfPattern(allowed), concentration } };
}

function known(frame: Frame, sample: VarSample, { breaks, regimeColumn, regimes }: VolatilitySettings): Volatility {
  if (breaks && regimeColumn !== undefined) {
    throw new InputError(`Both "breaks" and "regimeColumn" are given.`, "Give one of them.", { option: "breaks" });
  }
  if (!breaks && regimeColumn === undefined && regimes !== 1) {
    throw new InputError(
      `Volatility "breaks" needs to know the regimes.`,
      `Give their first dates in "breaks" or a "regimeColumn", or estimate the dates with volatility "change-point".`,
      { option: "breaks" },
    );
  }
  const dated = regimesFromBreaks(fittedPart(sample).timeline, breaks);
  const { path, meanings } =
    regimeColumn === undefined
      ? { path: dated.path, meanings: dated.spans }
      : regimesFromColumn(
          frame,
          { ...sample, ...fittedPart(sample), rows: fittedValues(sample, sample.rows) },
          regimeColumn,
        );
  if (regimes !== undefined && regimes !== meanings.length) {
    throw new InputError(
      `Option "regimes" is ${regimes}, but "${breaks ? "breaks" : "regimeColumn"}" gives ${countOf(meanings.length, "regime")}.`,
      `Leave "regimes" out.`,
      { option: "regimes" },
    );
  }
  return { name: "breaks", regimes: meanings.length, process: { kind: "known", path }, meanings };
}

export function specifyVolatility(
  frame: Frame,
  sample: VarSample,
  settings: VolatilitySettings,
  prior: Hyperparameters,
): Volatility {
  const { volatility = settings.breaks || settings.regimeColumn !== undefined ? "breaks" : "markov" } = settings;
  const owners = [
    ["breaks", "breaks"],
    ["regimeColumn", "breaks"],
    ["transitions", "markov"],
  ] as const;
  for (const [option, owner] of owners) {
    if (settings[option] === undefined || owner === volatility) continue;
    throw new InputError(
      `Option "${option}" does not apply to volatility "${volatility}".`,
      `Leave it out, or set "volatility" to "${owner}".`,
      { option },
    );
  }
  if (volatility === "breaks") return known(frame, sample, settings);
  return hidden(volatility, settings, prior, (sample.fitted ?? sample.rows).length);
}

export function describeVolatility({ name, regimes }: Volatility): string {
  if (regimes === 1) return "constant volatility";
  const kinds = { markov: "Markov-switching", mixture: "mixture", "change-point": "change-point", breaks: "known" };
  return `${regimes} ${kinds[name]} regimes`;
}
