import { countOf, type Findings, mergeFindings, type Warning } from "@shockwise/core";
import { isStableFrom, rootsOf } from "../model/dynamics";
import { range } from "../model/model";
import { bandVariances, type Impulses, spectrumByShock } from "../model/spectrum";
import type { Settings } from "../options";
import type { Specification } from "../specify/specification";
import { posteriorArray } from "./posterior-array";

/** A multiple of 12, so that the grid holds every seasonal frequency. */
const spectrumSteps = 120;
const businessCycleYears = { longest: 8, shortest: 1.5 };
const fewestStationary = 20;
const mostlyStationary = 0.9;

function sumOverShocks(parts: Float64Array, size: number, variable: number): number {
  let sum = 0;
  for (let k = 0; k < size; k++) sum += parts[variable * size + k];
  return sum;
}

function spectrumFindings(
  { model: { size }, sample, calendar: { period } }: Specification,
  draws: readonly Impulses[],
  levels: readonly number[],
): Findings {
  const frequency = range(spectrumSteps + 1).map((step) => (step * (period ?? 1)) / (2 * spectrumSteps));
  const values = new Float64Array(frequency.length * size);
  const logDensities = (draw: Impulses): Float64Array => {
    const spectrum = spectrumByShock(draw);
    for (let step = 0; step <= spectrumSteps; step++) {
      const parts = spectrum((Math.PI * step) / spectrumSteps);
      for (let i = 0; i < size; i++) values[step * size + i] = Math.log(sumOverShocks(parts, size, i));
    }
    return values;
  };
  const logSpectrum = posteriorArray(draws, levels, { frequency, variable: sample.variables }, logDensities, {
    title: "Spectra",
    description: `The log spectral density of each variable less its seasonal mean, by cycles a ${period ? "year" : "row"}. Draws that are not stationary give a pseudo-spectrum.`,
    figure: { kind: "line", x: "frequency", unit: "log density" },
  });
  return { arrays: { logSpectrum } };
}

/** Table 3's bands, in radians. Without the length of a year there is only the whole. */
function frequencyBands(period?: number): { name: string; from: number; to: number }[] {
  if (period === undefined) return [];
  const [slow, fast] = Object.values(businessCycleYears).map((years) =>
    Math.min(Math.PI, (2 * Math.PI) / (years * period)),
  );
  return [
    { name: "low", from: 0, to: slow },
    { name: "business-cycle", from: slow, to: fast },
    { name: "irregular", from: fast, to: Math.PI },
  ].filter(({ from, to }) => from < to);
}

function instabilityWarning(stationary: number, total: number): Warning {
  const shares = stationary < fewestStationary ? "are left out" : "describe the stationary draws alone";
  return {
    code: "unstable",
    message: `Only ${stationary} of ${countOf(total, "draw")} are stationary. Responses may not die out, and variance shares by frequency ${shares}.`,
    remedy: `Difference the series that drift, or set "stationarity" to "all".`,
    value: stationary / total,
  };
}

/** Spectra, and the variance shares of Table 3. */
export function frequencyFindings(
  specification: Specification,
  draws: readonly Impulses[],
  { bands: levels, priorOnly }: Settings,
): Findings {
  const { model, sample, calendar, shocks } = specification;
  const stationary = draws
    .map((draw) => ({ draw, roots: rootsOf(draw) }))
    .filter(({ roots }) => isStableFrom(roots, 0));
  const stationaryShare = stationary.length / draws.length;
  const tooFew = stationary.length < fewestStationary;
  const common = mergeFindings(spectrumFindings(specification, draws, levels), {
    statistics: { stationaryDraws: stationary.length, stationaryShare },
    warnings:
      tooFew || (!priorOnly && stationaryShare < mostlyStationary)
        ? [instabilityWarning(stationary.length, draws.length)]
        : [],
  });
  if (tooFew) return common;

  const bands = frequencyBands(calendar.period);
  const pieces = bands.length > 0 ? bands : [{ from: 0, to: Math.PI }];
  const sharesOf = ({ draw, roots }: (typeof stationary)[number]): number[] => {
    const parts = pieces.map(({ from, to }) => bandVariances(draw, roots, from, to));
    const whole = parts.reduce((sum, part) => sum.map((value, cell) => value + part[cell]));
    return [whole, ...parts.slice(0, bands.length)].flatMap((part) =>
      Array.from(part, (value, cell) => value / sumOverShocks(part, model.size, Math.floor(cell / model.size))),
    );
  };
  const labels = { band: ["all", ...bands.map(({ name }) => name)], variable: sample.variables, shock: shocks };
  const frequencyShares = posteriorArray(stationary, levels, labels, sharesOf, {
    title: "Variance shares by frequency",
    description: `Each shock's median share of the variance about the seasonal mean, from the ${stationary.length} of ${countOf(draws.length, "evenly spaced draw")} that are stationary. Business cycles last ${businessCycleYears.shortest} to ${businessCycleYears.longest} years.`,
  });
  return mergeFindings(common, { arrays: { frequencyShares } });
}
