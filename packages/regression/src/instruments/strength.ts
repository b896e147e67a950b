import { countOf, quote, type Test } from "@shockwise/core";
import { dot, identity, outerProduct, selectColumns, subtract, symmetricEigen } from "@shockwise/linalg";
import { orthonormalise, sandwichProduct } from "@shockwise/linalg/internal";
import { canWeigh, clusteredErrors, type ErrorModel, isClustered } from "../covariance/error-model";
import { fitKClass } from "../fit/k-class";
import { basisOf, type Combination, inner, type System } from "../fit/system";
import { concentratedColumns } from "../influence/concentration";
import { effectiveInstruments, robustFCriticalValue, weakInstrumentsPValue } from "./critical-value";
import { reducedForm } from "./reduced-form";

/** How strongly the instruments move one endogenous regressor. */
export interface Strength {
  regressor: string;
  /** The effective F, or NaN if there are too few clusters for it. */
  statistic: number;
  /** The effective number of instruments. */
  instruments: number;
  criticalValue: number;
  isStrong: boolean;
  /** Whether an instrument varies in so few rows or clusters that the chosen covariance could not be trusted. */
  isSparse: boolean;
}

/** Endogenous regressor `j` less its 2SLS fit on the others, which are given too. */
export function apartFromOthers(system: System, j: number): { left: Combination; others: Combination } {
  const others = selectColumns(system.endogenous, [...system.equation.endogenous.keys()].toSpliced(j, 1));
  const outcome = selectColumns(system.endogenous, [j]);
  return {
    left: others.cols > 0 ? fitKClass({ ...system, endogenous: others, outcome }, 1).residual : outcome,
    others,
  };
}

function measure(
  system: System,
  errors: ErrorModel,
  j: number,
): Pick<Strength, "statistic" | "instruments" | "criticalValue"> {
  const { left, others } = apartFromOthers(system, j);
  const { basis, coefficients, covariance } = reducedForm(system, errors, left);
  // The directions that the other regressors take up carry neither signal nor noise for this one.
  const taken = others.cols > 0 ? orthonormalise(inner(system, basis, others)) : undefined;
  const noise = taken
    ? sandwichProduct(subtract(identity(basis.cols), outerProduct(taken, taken)), covariance)
    : covariance;
  const { values } = symmetricEigen(noise);
  const trace = values.reduce((sum, value) => sum + value, 0);
  const instruments = effectiveInstruments(values);
  const isKnown = trace > 0 && canWeigh(errors, basis.cols);
  const statistic = isKnown ? dot(coefficients.data, coefficients.data) / trace : Number.NaN;
  return { statistic, instruments, criticalValue: robustFCriticalValue(instruments) };
}

/**
 * Montiel Olea and Pflueger's (2013) effective F for each endogenous regressor, given the others. With one instrument it
 * is the robust first-stage F. A fit follows the few rows of a sparse instrument and so hides their errors; the least
 * favourable of the chosen, the classical and the jackknife covariance then counts.
 */
export function instrumentStrength(system: System, errors: ErrorModel): Strength[] {
  const isSparse =
    concentratedColumns(system, errors, basisOf(system, system.instruments, system.exogenous)).length > 0;
  const deleting: ErrorModel = isClustered(errors) ? clusteredErrors([errors.ways[0]], "jackknife") : { kind: "hc3" };
  const models: ErrorModel[] = isSparse ? [deleting, { kind: "classical" }, errors] : [errors];
  return system.equation.endogenous.map(({ name }, j) => {
    const least = models
      .map((model) => measure(system, model, j))
      .reduce((a, b) => (b.statistic / b.criticalValue < a.statistic / a.criticalValue ? b : a));
    return { ...least, regressor: name, isStrong: least.statistic >= least.criticalValue, isSparse };
  });
}

/** A sentence of evidence for a verdict. */
export function describeStrength({ regressor, statistic, criticalValue, isSparse }: Strength): string {
  const what = `The effective F of ${quote(regressor)}`;
  if (Number.isNaN(statistic)) return `${what} cannot be computed with so few rows or clusters.`;
  const allowance = isSparse ? ", allowing for an instrument that varies in very few rows or clusters" : "";
  return `${what} is ${statistic.toFixed(1)}${allowance}; strong instruments need ${criticalValue.toFixed(1)}.`;
}

/** The test `montiel-olea-pflueger`, whose null is that the instruments are weak. */
export function strengthTest({ regressor, statistic, instruments, criticalValue }: Strength): Test {
  const head = { name: "montiel-olea-pflueger", subject: regressor, hypothesis: "The instruments are weak" };
  if (Number.isNaN(statistic)) return { ...head, note: "It needs more clusters than instruments." };
  const count = countOf(Number(instruments.toFixed(1)), "effective instrument");
  const note = `The statistic is the effective F. With ${count}, its critical value is ${criticalValue.toFixed(1)}.`;
  return { ...head, statistic, pValue: weakInstrumentsPValue(statistic, instruments), note };
}
