import type { Departure, Label, LabelledArray, Parameter, Result, Values } from "../result/schema";
import { reindexArray, valuesAlong } from "./reshape";

/** Below this share of a response's size, a difference is rounding error, as at a zero restriction. */
const negligible = 1e-9;

/** The array by which variants are judged: the first headline that is drawn as one line a panel, responses before others. */
export function mainArray({ arrays }: Result): string | undefined {
  const keys = Object.keys(arrays).filter((key) => {
    const { figure, prominence } = arrays[key];
    return figure?.kind === "line" && (key === "irf" || (prominence === "headline" && !figure.series));
  });
  return keys.includes("irf") ? "irf" : keys[0];
}

function stretchesOf(labels: readonly Label[], holds: (i: number) => boolean): Departure["outside"] {
  const stretches: Departure["outside"] = [];
  for (const [i, label] of labels.entries()) {
    if (!holds(i)) continue;
    if (i > 0 && holds(i - 1)) stretches[stretches.length - 1][1] = label;
    else stretches.push([label, label]);
  }
  return stretches;
}

const departs = ({ outside, opposite }: Departure): boolean => outside.length + opposite.length > 0;

/**
 * Where a variant's line is outside the baseline's widest band, and where it has the other sign. Any two lines cross
 * zero at different times, so a sign counts only where the baseline's narrowest band, if it has one, excludes zero.
 */
export function arrayDepartures(baseline: LabelledArray, variant: LabelledArray): Departure[] {
  const x = baseline.figure?.x ?? baseline.dims[0];
  const aligned = reindexArray(variant, baseline.labels);
  const bands = (baseline.bands ?? []).toSorted((a, b) => a.level - b.level);
  const panels = baseline.dims
    .filter((dim) => dim !== x)
    .reduce<Record<string, number>[]>(
      (all, dim) => all.flatMap((at) => baseline.labels[dim].map((_, i) => ({ ...at, [dim]: i }))),
      [{}],
    );
  return panels
    .map((at) => {
      const along = (part?: Values): number[] => (part ? valuesAlong(baseline, part, x, at) : []);
      const [base, own] = [baseline.values, aligned.values].map(along);
      const [[nearLow, nearHigh], [low, high]] = [bands.at(0), bands.at(-1)].map((band) => [
        along(band?.lower),
        along(band?.upper),
      ]);
      const noise = negligible * base.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
      const isSigned = (i: number): boolean => Math.abs(base[i]) > noise && !(nearLow[i] <= 0 && nearHigh[i] >= 0);
      return {
        of: Object.fromEntries(Object.entries(at).map(([dim, i]) => [dim, baseline.labels[dim][i]])),
        outside: stretchesOf(baseline.labels[x], (i) => own[i] < low[i] - noise || own[i] > high[i] + noise),
        opposite: stretchesOf(baseline.labels[x], (i) => isSigned(i) && Math.sign(base[i]) * own[i] < -noise),
      };
    })
    .filter(departs);
}

/** The parameters that a variant puts outside the baseline's interval, or on the other side of zero. */
export function parameterDepartures(baseline: readonly Parameter[], variant: readonly Parameter[]): Departure[] {
  return baseline
    .map(({ name, group, estimate, lower, upper }) => {
      const namesakes = variant.filter((other) => other.name === name);
      const own = (namesakes.find((other) => other.group === group) ?? namesakes.at(0))?.estimate ?? Number.NaN;
      return {
        of: { parameter: name },
        outside: stretchesOf([name], () => own < (lower ?? -Infinity) || own > (upper ?? Infinity)),
        opposite: stretchesOf([name], () => own * (estimate ?? 0) < 0),
      };
    })
    .filter(departs);
}
