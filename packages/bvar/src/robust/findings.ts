import { countOf, type Findings, type LabelledArray, labelledArray, numberLabels, type Verdict } from "@shockwise/core";
import { quantiles } from "@shockwise/distributions";
import { analyseResponses, type Draws, hasExactBounds, resolveCumulate } from "@shockwise/structural";
import type { Setting } from "../draws/identified";
import { candidateOf, type Restricted } from "../draws/restricted-task";
import { robustRegion } from "./region";
import { boundsTask } from "./task";

const usualDraws = 300;
const fewestSets = 20;
const lines = ["posterior", "lower bound, any prior", "upper bound, any prior"];

const flat = (values: LabelledArray["values"]): number[] => (values as number[][][]).flat(2);
const percent = (share: number): string => `${Math.round(100 * share)}%`;
const median = (values: readonly number[]): number => quantiles(Float64Array.from(values), [0.5])[0];

/** How much of the posterior's precision, and of the signs that it finds, comes from the prior on rotations. */
function describePrior(band: readonly number[][], regions: readonly number[][], level: number) {
  const width = ([lower, upper]: readonly number[]): number => upper - lower;
  const free = [...regions.keys()].filter(
    (cell) => width(regions[cell]) > 1e-9 * Math.max(...regions[cell].map(Math.abs)) && width(band[cell]) > 0,
  );
  const informativeness = 1 - median(free.map((cell) => width(band[cell]) / width(regions[cell])));
  // A bound that a restriction holds at zero is off by rounding.
  const isSigned = (ends: readonly number[]): boolean => ends[0] > -1e-7 * width(ends) || ends[1] < 1e-7 * width(ends);
  const signed = free.filter((cell) => isSigned(band[cell]));
  const robust = signed.filter((cell) => isSigned(regions[cell]));
  const words = `The prior on rotations makes a typical ${percent(level)} band ${percent(Math.max(0, informativeness))} narrower than the bounds that hold for any prior. Of the ${countOf(signed.length, "response")} whose band excludes zero, the bounds confirm ${robust.length}, counting those that you imposed.`;
  return { informativeness, words };
}

/** Giacomini and Kitagawa's (2021) bounds, beside the posterior of `draws`. The verdict gains what they say. */
export async function robustFindings(
  { sample, settings, context }: Setting,
  restricted: Restricted,
  { draws, shockNames, verdict }: { draws: Draws; shockNames: readonly string[]; verdict?: Verdict },
): Promise<Findings> {
  const { horizon, cumulate, seed, robustBounds } = settings;
  const count = typeof robustBounds === "number" ? robustBounds : usualDraws;
  const input = { ...restricted, horizon, isCumulated: resolveCumulate(sample.variables, cumulate) };
  const sets: Float64Array[] = [];
  await context.repeat(
    boundsTask,
    { input, count, seed, label: "Robust bounds" },
    (bounds) => bounds && sets.push(bounds),
  );
  const plausibility = sets.length / count;
  const possible = `Some rotation meets the restrictions in ${percent(plausibility)} of the draws of the VAR.`;
  if (sets.length < fewestSets) {
    const warning = {
      code: "no-robust-bounds",
      message: `${possible} That leaves too few for robust bounds.`,
      remedy: `Give "robustBounds" a number above ${count}.`,
      value: sets.length,
    };
    return { statistics: { plausibility }, warnings: [warning] };
  }

  // The bounds are for a shock of one standard deviation, since those of a sized shock are often infinite.
  const level = Math.min(...settings.bands);
  const outline = {
    kind: "posterior",
    sample: { ...restricted.sample, variables: sample.variables },
    shockNames,
  } as const;
  const { findings } = await analyseResponses(outline, draws, { horizon, cumulate, seed, bands: [level] }, context);
  const { values, bands = [] } = (findings.arrays as Record<string, LabelledArray>).irf;
  const [middle, lower, upper] = [values, bands[0].lower, bands[0].upper].map(flat);
  const endsOf = (cell: number): number[][] =>
    [cell, middle.length + cell].map((place) => sets.map((set) => set[place]));
  const regions = middle.map((_, cell) => robustRegion(...(endsOf(cell) as [number[], number[]]), level));
  const { informativeness, words } = describePrior(
    lower.map((end, cell) => [end, upper[cell]]),
    regions,
    level,
  );

  const labels = { horizon: numberLabels(0, horizon), response: sample.variables, shock: shockNames };
  const caveat = hasExactBounds(candidateOf(restricted))
    ? []
    : [
        "With several shocks or a contribution, the bounds are the widest that a search found, and the true ones are wider still.",
      ];
  const beside = (first: readonly number[]): number[] => first.flatMap((value, cell) => [value, ...regions[cell]]);
  const figure = { kind: "line", x: "horizon", reference: 0 };
  const robustIrf = labelledArray({ ...labels, line: lines }, beside(middle), {
    title: "Responses under any prior on rotations",
    description: [
      `To a shock of one standard deviation. Whatever the prior on rotations, a response lies between the bounds with a probability of at least ${percent(level)}. The shaded band holds as much under the uniform prior.`,
      ...caveat,
    ].join(" "),
    figure: { ...figure, series: "line", baseline: lines[0] },
    prominence: "headline",
    bands: [{ level, lower: beside(lower), upper: beside(upper) }],
  });
  const identifiedSet = labelledArray(
    { ...labels, end: ["lower", "upper"] },
    middle.flatMap((_, cell) => endsOf(cell).map(median)),
    {
      title: "The set of responses",
      description: "Posterior medians of the least and the greatest response that the restrictions allow.",
      figure: { ...figure, series: "end" },
      prominence: "detail",
    },
  );
  return {
    verdict: verdict && {
      ...verdict,
      summary: `${verdict.summary} ${words}`,
      evidence: [...(verdict.evidence ?? []), possible, ...caveat],
    },
    statistics: { plausibility, priorInformativeness: informativeness },
    arrays: { robustIrf, identifiedSet },
  };
}
