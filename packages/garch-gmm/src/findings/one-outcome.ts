import {
  describePValue,
  type Findings,
  labelledArray,
  mergeFindings,
  normalParameter,
  numberLabels,
  type Parameter,
  type Warning,
} from "@shockwise/core";
import { normalQuantile } from "@shockwise/distributions";
import type { OutcomeFit } from "../outcome-task";
import type { Sample } from "../sample";
import { effectInUnits } from "../system";
import { judge, weakRemedy } from "./verdict";

/** The figure leaves out angles beyond this, whose huge effects would squeeze the rest. */
const WIDEST_DRAWN = 1.4;

type Names = Sample["names"];

/** The ends of the effect's confidence set, and how many times wider it is than the normal interval. */
function calibration(fit: OutcomeFit, place: number, level: number): { ends: Partial<Parameter>; stretch: number } {
  const set = fit.understatesErrors ? fit.profile?.intervals[0] : undefined;
  if (set?.lower === undefined || set.upper === undefined) return { ends: {}, stretch: 1 };
  const [lower, upper] = [set.lower, set.upper].map((angle) => effectInUnits(fit, Math.tan(angle)));
  const normalWidth = 2 * normalQuantile((1 + level) / 2) * fit.stdErrors[place];
  return { ends: { lower, upper }, stretch: Math.max(1, (upper - lower) / normalWidth) };
}

function parametersOf(fit: OutcomeFit, { exogenous, endogenous }: Names, level: number, isWeak: boolean): Parameter[] {
  const { ends, stretch } = calibration(fit, exogenous.length, level);
  const rows = [
    ...[...exogenous, endogenous].map((name) => ({ name, group: "Outcome equation" })),
    ...exogenous.map((name) => ({ name: `${endogenous}: ${name}`, group: "Regressor equation" })),
    ...fit.varianceNames.map((name) => ({ name: `garch: ${name}`, group: "Error process" })),
  ];
  return rows.map(({ name, group }, i) => {
    const parameter = { ...normalParameter(name, fit.values[i], fit.stdErrors[i], level), group };
    if (i > exogenous.length) return parameter;
    const beside = { ols: fit.ols.values[i], olsStdError: fit.ols.stdErrors[i] };
    const { estimate, stdError } = parameter;
    if (isWeak) return { name, estimate, stdError, group, ...beside };
    const widened = normalParameter(name, fit.values[i], stretch * fit.stdErrors[i], level);
    return { ...widened, stdError, ...(i === exogenous.length && ends), group, ...beside };
  });
}

function profileFindings(fit: OutcomeFit, endogenous: string, level: number): Findings {
  if (!fit.profile) return {};
  const { points, intervals, threshold, method } = fit.profile;
  const effectAt = (angle: number): number => effectInUnits(fit, Math.tan(angle));
  const end = (angle?: number): number | undefined => (angle === undefined ? undefined : effectAt(angle));
  const drawn = points.filter(({ at, value }) => Math.abs(at) < WIDEST_DRAWN && Number.isFinite(value));
  const profile = labelledArray(
    { point: numberLabels(1, drawn.length), coordinate: ["effect", "rise"] },
    drawn.flatMap(({ at, value }) => [effectAt(at), value]),
    {
      title: `The effect of ${endogenous}: ${method}`,
      description: "How much worse the fit is at each effect. The confidence set is where the curve is below the rule.",
      figure: { kind: "curve", x: "point", reference: threshold },
    },
  );
  const ends = intervals.map(({ lower, upper }) => ({ lower: end(lower), upper: end(upper) }));
  return {
    confidenceSets: [{ parameter: endogenous, method, level, intervals: ends }],
    arrays: { profile },
    statistics: { criticalValue: threshold },
  };
}

function fitWarnings({ converged, otherTests }: OutcomeFit): Warning[] {
  const warnings: Warning[] = [];
  if (!converged) {
    const message = "The search stopped short of an optimum, so the estimates are only the best point found.";
    warnings.push({ code: "not-converged", message, remedy: 'Try other "lags" or another method.' });
  }
  const pValue = otherTests.find(({ name }) => name === "hansen-j")?.pValue ?? 1;
  if (pValue < 0.05) {
    const message = `Hansen's J rejects the diagonal GARCH(1,1) on which the estimates rest (${describePValue(pValue)}).`;
    warnings.push({
      code: "model-rejected",
      message,
      remedy: "Add omitted regressors, or split the sample.",
      value: pValue,
    });
  }
  return warnings;
}

export function oneOutcome(fit: OutcomeFit, names: Names, level: number): Findings {
  const verdict = judge(fit, names.endogenous);
  const isWeak = verdict.status === "weak";
  const { name, hypothesis } = fit.exogeneity;
  const exogeneity = isWeak
    ? { name, hypothesis, note: "Not valid where the effect is not identified." }
    : fit.exogeneity;
  const remedy = fit.profile
    ? weakRemedy
    : 'Use the method "qmle", a longer or higher-frequency sample, or find an instrument.';
  const weakness = isWeak ? [{ code: "weak-identification", message: verdict.summary, remedy }] : [];
  return mergeFindings(
    {
      verdict,
      parameters: parametersOf(fit, names, level, isWeak),
      statistics: fit.statistics,
      tests: [...fit.otherTests, ...fit.conditions.map(({ test }) => test), exogeneity],
      warnings: [...weakness, ...fitWarnings(fit), ...fit.warnings],
    },
    profileFindings(fit, names.endogenous, level),
  );
}
