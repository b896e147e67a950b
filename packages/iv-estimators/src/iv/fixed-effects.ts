import { countOf, type Findings, InputError, quote, quoteList } from "@shockwise/core";
import {
  type Clusters,
  clustersOf,
  createAbsorber,
  deletesUnits,
  describeEffects,
  dropRows,
  type Equation,
  type ErrorModel,
  findSingletons,
  isClustered,
  isNested,
  type Selection,
} from "@shockwise/regression";
import { dropExplained } from "./explained-columns";
import { mapEquation } from "./weighting";

interface Model {
  selection: Selection;
  absorb: readonly string[];
  weights?: Float64Array;
  errors: ErrorModel;
}

export interface Effects {
  equation: Equation;
  /** The columns that the effects explain. */
  dropped: string[];
  remove(values: Float64Array): Float64Array;
  findings: Findings;
}

/** A row with an effect of its own is fitted exactly. It says nothing, and would inflate the count of rows and clusters. */
export function withoutSingletons(selection: Selection, absorb: readonly string[]): Selection {
  if (absorb.length === 0) return selection;
  const sets = absorb.map((name) => clustersOf(selection, name));
  const isSingleton = findSingletons(sets);
  const kept = dropRows(selection, isSingleton);
  const dropped = selection.rows.length - kept.rows.length;
  if (dropped === 0) return selection;
  if (kept.rows.length === 0) {
    const finest = sets.reduce((a, b) => (b.count > a.count ? b : a));
    throw new InputError(
      `The fixed effects fit every row exactly: ${quote(finest.name)} has ${countOf(finest.count, "level")} in ${countOf(dropped, "row")}, so it looks like an identifier.`,
      "Absorb columns whose values repeat, such as the unit and the period of a panel.",
      { option: "absorb", column: finest.name },
    );
  }
  const named = sets.flatMap(({ name, codes, count, labelOf }) => {
    const remains = new Uint8Array(count);
    for (let i = 0; i < codes.length; i++) if (!isSingleton[i]) remains[codes[i]] = 1;
    const lost = [...remains.keys()].filter((code) => !remains[code]);
    return lost.length > 0 ? [`${quoteList(lost.map(labelOf))} of ${quote(name)}`] : [];
  });
  const message = `Dropped ${countOf(dropped, "singleton")}, since a row that is alone in its group is fitted exactly. That leaves out ${named.join("; and ")}.`;
  return { ...kept, warnings: [...kept.warnings, { code: "singletons-dropped", message, value: dropped }] };
}

/** Deleting a row or cluster moves the effects too, which can be followed without dummies only in these cases. */
function requireKnownLeverage(errors: ErrorModel, sets: readonly Clusters[], across: readonly Clusters[]): void {
  const unknown = isClustered(errors) ? across : sets.toSorted((a, b) => b.count - a.count).slice(1);
  if (!deletesUnits(errors) || unknown.length === 0) return;
  const need = isClustered(errors) ? "only effects that are nested in the clusters" : "only one set of effects";
  const names = quoteList(unknown.map(({ name }) => name));
  throw new InputError(
    `With the covariance "${errors.kind}", ${need} can be absorbed.`,
    `Move ${names} from "absorb" to "exogenous" and "categories", or choose another covariance.`,
    { option: "absorb" },
  );
}

export function absorbEffects(raw: Equation, { selection, absorb, weights, errors }: Model): Effects {
  if (absorb.length === 0) return { equation: raw, dropped: [], remove: (values) => values, findings: {} };
  const sets = absorb.map((name) => clustersOf(selection, name));
  const ways = isClustered(errors) ? errors.ways : [];
  const nested = sets.filter((set) => ways.some((way) => isNested(set, way)));
  requireKnownLeverage(
    errors,
    sets,
    sets.filter((set) => !nested.includes(set)),
  );
  const absorbed = describeEffects(sets, ways, weights);
  const remove = createAbsorber(sets, weights);
  const { equation, dropped } = dropExplained(raw, { ...mapEquation(raw, remove), absorbed });

  const list = sets.map(({ name, count }) => `${quote(name)} (${countOf(count, "level")})`).join(", ");
  const nesting = `Those of ${quoteList(nested.map(({ name }) => name))} are nested in the clusters, and do not count against clustered errors.`;
  const note = `Fixed effects are absorbed, with the constant: ${list}. They use ${countOf(absorbed.rank, "degree")} of freedom.`;
  const message = `Left out ${quoteList(dropped)}, which the fixed effects explain, alone or with the columns listed earlier.`;
  const findings = {
    statistics: { absorbedEffects: absorbed.rank },
    notes: [nested.length > 0 ? `${note} ${nesting}` : note],
    warnings: dropped.length > 0 ? [{ code: "columns-dropped", message, value: dropped.length }] : [],
  };
  return { equation, dropped, remove, findings };
}
