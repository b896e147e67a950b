import { type Label, quote, quoteList, type Warning } from "@shockwise/core";
import { outerProduct, selectColumns } from "@shockwise/linalg";
import { deletesUnits, type ErrorModel, isClustered } from "../covariance/error-model";
import { groupSums } from "../fit/groups";
import type { LinearFit } from "../fit/k-class";
import { valuesOf } from "../fit/rows";
import { namesOf, type System } from "../fit/system";
import { type Concentrated, concentratedColumns } from "./concentration";
import { heaviest, listOf } from "./heaviest";

const COEFFICIENTS_TRACED = 3;

/** Which errors to judge, and how to name a row. */
export interface LeverageSettings {
  /** A row's date, or its number in the user's data. */
  labelOf(row: number): Label;
  /** The names of the coefficients that matter. By default all do, the endogenous ones first. */
  coefficients?: readonly string[];
  /** The effective number of rows or clusters below which it warns; by default 10. */
  enoughUnits?: number;
  /** Replaces the advice, for an estimator that lacks the covariances `hc3` and `jackknife`. */
  remedy?: string;
}

function remedyFor(errors: ErrorModel): string {
  const caution = 'Other coefficients are not affected. Take out dummies that only serve as controls with "absorb".';
  if (deletesUnits(errors)) return `Treat borderline p-values as undecided. ${caution}`;
  if (errors.kind === "hac")
    return `Compare the covariance "hc3", which allows for leverage but not for autocorrelation. ${caution}`;
  return `Set "covariance" to "${isClustered(errors) ? "jackknife" : "hc3"}", which allows for leverage. ${caution}`;
}

/**
 * The warning `high-leverage`, where the robust error of a coefficient rests on a few rows or clusters, which it names.
 * A sparse instrument, a dummy for one row and a single treated cluster all raise it.
 */
export function leverageWarnings(
  system: System,
  errors: ErrorModel,
  fit: LinearFit,
  { labelOf, coefficients, enoughUnits, remedy = remedyFor(errors) }: LeverageSettings,
): Warning[] {
  const [exogenous, endogenous] = [system.equation.exogenous, system.equation.endogenous].map(namesOf);
  const names = coefficients ?? [...endogenous, ...exogenous];
  const places = names.map((name) => [...exogenous, ...endogenous].indexOf(name));
  const influence = selectColumns(outerProduct(fit.scoreInstruments, fit.bread), places);
  const found = concentratedColumns(system, errors, influence, enoughUnits);
  if (found.length === 0) return [];

  const trace = ({ column, way = 0 }: Concentrated): string => {
    const weights = valuesOf(system, selectColumns(influence, [column])).data.map((value) => value * value);
    const start = `The standard error of ${quote(names[column])} rests mostly on`;
    if (isClustered(errors)) {
      const clusters = errors.ways[way];
      const labels = heaviest(groupSums(clusters, weights)).map((code) => quote(clusters.labelOf(code)));
      return `${start} ${labels.length > 1 ? "clusters" : "cluster"} ${listOf(labels)} of ${quote(clusters.name)}.`;
    }
    const labels = heaviest(weights).map(labelOf);
    const noun = typeof labels[0] === "string" ? "" : labels.length > 1 ? "rows " : "row ";
    return `${start} ${noun}${listOf(labels)}.`;
  };
  const rest = found.slice(COEFFICIENTS_TRACED).map(({ column }) => names[column]);
  const sentences = [
    ...found.slice(0, COEFFICIENTS_TRACED).map(trace),
    ...(rest.length > 0 ? [`The same kind of fault affects ${quoteList(rest)}.`] : []),
    `So few cannot show their own variance, and such an error ${deletesUnits(errors) ? "is very rough" : "may be far too small"}.`,
  ];
  const value = Math.min(...found.map(({ effectiveUnits }) => effectiveUnits));
  return [{ code: "high-leverage", message: sentences.join(" "), remedy, value }];
}
