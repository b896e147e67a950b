import { countOf, type Findings, quote, type Warning } from "@shockwise/core";
import { quantiles } from "@shockwise/distributions";
import type { Transition } from "../model/model";
import type { Specification } from "../specify/specification";
import type { Linearity } from "./linearity";
import { priorConflictWarnings } from "./prior-conflict";
import { regimeNames } from "./traces";

/** Below this, the weight is close to a straight line in z, and only gamma times the regimes' gap is identified. */
const flatGamma = 0.5;
const mostFlat = 0.05;
const leastShare = 0.05;
const leastStrength = 10;
/** Odds of 20 to 1. */
const leastLogBayesFactor = 3;
const datesNamed = 6;

export interface Evidence extends Linearity {
  /** Draws from the posterior. */
  points: readonly Transition[];
  /** By instrument and regime. Absent before sampling. */
  strength?: number[][];
  /** The variable whose impact `strength` is about. */
  variable?: number;
}

interface Check {
  evidence: string;
  /** Present when the check fails. Its message is a clause, which the summary joins to the others. */
  fault?: Warning;
  /** A sentence for the summary, when the check passes with a doubt. */
  caveat?: string;
}

function linearityCheck({ model }: Specification, { logBayesFactor: value }: Evidence): Check {
  const variance = model.fixed.psi === undefined ? " It counts the change in variance too." : "";
  const message =
    value < 0 ? "the data prefer a linear VAR" : "the data do not clearly prefer this model to a linear VAR";
  const remedy = `Try another transition variable or fewer lags, or fit "svar".`;
  return {
    evidence: `The log Bayes factor against the linear VAR, under the scaled prior, is ${value.toFixed(1)}; it should exceed ${leastLogBayesFactor}.${variance}`,
    fault: value > leastLogBayesFactor ? undefined : { code: "linear-suffices", message, remedy, value },
  };
}

function fewDatesChecks({ logBayesFactor, trimmed }: Evidence): Check[] {
  if (!trimmed) return [];
  const { logBayesFactor: value, count, dates } = trimmed;
  const few = `${countOf(count, "outlying date")} (${dates.slice(0, datesNamed).join(", ")}${dates.length > datesNamed ? " and others" : ""})`;
  const evidence = `Without ${few} it is ${value.toFixed(1)}.`;
  if (logBayesFactor <= leastLogBayesFactor) return [{ evidence }];
  const fall = `the log Bayes factor falls from ${logBayesFactor.toFixed(1)} to ${value.toFixed(1)}`;
  if (value > leastLogBayesFactor) {
    return [
      {
        evidence,
        caveat: value < logBayesFactor / 2 ? `Most of the evidence hangs on ${few}, without which ${fall}.` : undefined,
      },
    ];
  }
  const message = `the evidence for two regimes hangs on ${few}, without which ${fall}`;
  return [
    {
      evidence,
      fault: {
        code: "few-dates",
        message,
        remedy: `Fit again with those dates in "exclude", and report both fits.`,
        value,
      },
    },
  ];
}

function flatnessCheck({ model }: Specification, { points }: Evidence): Check {
  const value = points.filter(({ gamma }) => gamma < flatGamma).length / points.length;
  const isFixed = model.fixed.gamma !== undefined;
  const message = `gamma ${isFixed ? "is fixed" : "piles up"} near zero, where the two regimes cannot be told apart`;
  const remedy = model.prior.shrinksWithGamma
    ? "Use the scaled prior. Under the published one a small gamma also buys a tighter prior, by an amount that depends on the data's units."
    : "Read the generalised responses, and not gamma, c or the extreme regimes, which the data never reach.";
  return {
    evidence: isFixed
      ? `Gamma is fixed at ${model.fixed.gamma}; it should be at least ${flatGamma}.`
      : `Gamma is below ${flatGamma} with probability ${value.toFixed(2)}; that should be at most ${mostFlat}.`,
    fault: value > mostFlat ? { code: "flat-transition", message, remedy, value } : undefined,
  };
}

/** With two values of z, every gamma and c fit alike: the regimes' coefficients make up the difference. */
function twoValueChecks({ model: { z, fixed } }: Specification): Check[] {
  const values = [...new Set(z)];
  if (values.length > 2 || (fixed.gamma !== undefined && fixed.c !== undefined)) return [];
  const message =
    "the transition variable takes only two values, so gamma, c and the extreme regimes rest on the prior";
  const midway = ((values[0] + values[1]) / 2).toFixed(2);
  const remedy = `Set "gamma" to 100 and "c" to ${midway}, which makes each value a regime.`;
  return [
    {
      evidence: "The transition variable takes 2 values; estimating the transition needs more.",
      fault: { code: "binary-transition", message, remedy, value: values.length },
    },
  ];
}

function occupancyCheck({ model: { z, regressors } }: Specification, { points }: Evidence): Check {
  const [midpoint] = quantiles(
    Float64Array.from(points, ({ c }) => c),
    [0.5],
  );
  const below = z.filter((value) => value < midpoint).length;
  const [name, value] = below <= z.length / 2 ? ["low", below] : ["high", z.length - below];
  const needed = Math.max(regressors.cols, Math.ceil(leastShare * z.length));
  const message = `the ${name} regime is nearly empty, with ${countOf(value, "date")} for ${regressors.cols} coefficients an equation`;
  const remedy = "Its estimates lean on the prior and a few episodes. Use fewer lags or variables, or a longer sample.";
  return {
    evidence: `The ${name} regime is the rarer, and has the greater weight at ${value} of ${z.length} dates; that should be at least ${needed}.`,
    fault: value < needed ? { code: "empty-regime", message, remedy, value } : undefined,
  };
}

function instrumentChecks({ sample }: Specification, { strength = [], variable }: Evidence): Check[] {
  const target = variable === undefined ? "" : ` for ${quote(sample.variables[variable])}`;
  return strength.map(([low, high], j) => {
    const name = quote(sample.instruments[j]);
    const weak = regimeNames.filter((_, regime) => strength[j][regime] < leastStrength);
    const message = `the instrument ${name} is weak${target} in ${weak.length > 1 ? "both regimes" : `the ${weak[0]} regime`}`;
    const remedy = "Use a stronger instrument, or a sample in which it moves in both regimes.";
    return {
      evidence: `The strength of ${name}${target} is ${low.toFixed(1)} in the low regime and ${high.toFixed(1)} in the high; like a first-stage F, it should exceed ${leastStrength}.`,
      fault: weak.length > 0 ? { code: "weak-instrument", message, remedy, value: Math.min(low, high) } : undefined,
    };
  });
}

export function verdictFindings(specification: Specification, found: Evidence): Findings {
  const checks = [
    linearityCheck(specification, found),
    ...fewDatesChecks(found),
    flatnessCheck(specification, found),
    ...twoValueChecks(specification),
    occupancyCheck(specification, found),
    ...instrumentChecks(specification, found),
  ];
  const evidence = checks.map((check) => check.evidence);
  const faults = checks.flatMap(({ fault }) => fault ?? []);
  const statistics = {
    logBayesFactor: found.logBayesFactor,
    ...(found.trimmed && { logBayesFactorWithoutOutliers: found.trimmed.logBayesFactor }),
  };
  const conflicts = priorConflictWarnings(specification.model, found.points);
  const caveats = checks.flatMap(({ caveat }) => caveat ?? []);
  if (faults.length > 0) {
    const summary = `Do not rely on the difference between regimes: ${faults.map(({ message }) => message).join("; ")}.`;
    const warnings = faults.map(({ message, ...rest }) => ({
      ...rest,
      message: `${message[0].toUpperCase()}${message.slice(1)}.`,
    }));
    return {
      verdict: { status: "weak", summary: [summary, ...caveats].join(" "), evidence },
      warnings: [...warnings, ...conflicts],
      statistics,
    };
  }
  const isRecursive = specification.sample.instruments.length === 0;
  const instruments = found.strength
    ? "Every instrument is strong in both; that it measures one shock alone is assumed."
    : "The instruments' strength is not checked until the model is sampled.";
  const shocks = isRecursive ? "The shocks rest on the order of the variables, which they cannot test." : instruments;
  const status = isRecursive || !found.strength ? "assumed" : "identified";
  const summary = ["The data tell two regimes apart.", ...caveats, shocks].join(" ");
  return { verdict: { status, summary, evidence }, warnings: conflicts, statistics };
}
