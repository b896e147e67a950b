import { InputError, quote, type Registry, type StudyDesign, suggest } from "@shockwise/core";

/** Where a cell's samples come from. Data and names only, so that it can travel to a worker. */
export type Source = { study: string; options: object } | { estimator: string; world: unknown };

/** A study with every choice settled. */
export interface Plan {
  name: string;
  title: string;
  options: Record<string, unknown>;
  /** The dotted paths of the options that have their defaults. */
  atDefault: string[];
  replications: number;
  seed: number;
  level: number;
  /** What tells the cells of a grid apart. A study with no grid has one cell and no such dimension. */
  dimension?: string;
  cells: { label: string | number; source: Source }[];
  rowKind: "method" | "parameter";
  rows: string[];
  tests: string[];
  loss?: string;
  notes: string[];
  /** Why the study may look better than the method is. */
  caution?: string;
  /** The mark of the user's data, for a study of her own fit. */
  dataHash?: string;
}

export function designOf(source: Source, registry: Registry): StudyDesign {
  if ("study" in source)
    return registry.get("studies", source.study).design(source.options as { level: number }, registry);
  const { imitation } = registry.get("estimators", source.estimator);
  if (imitation) return imitation.design(source.world, registry);
  throw new Error(`The estimator "${source.estimator}" cannot be imitated`);
}

/** The rows and tests of all cells together, narrowed to the `methods` that the user picked. */
export function layOut(
  cells: Plan["cells"],
  picked: readonly string[] | undefined,
  registry: Registry,
): Pick<Plan, "rowKind" | "rows" | "tests"> {
  const designs = cells.map(({ source }) => designOf(source, registry));
  const methods = designs.flatMap((design) => design.methods);
  const feasible = [...new Set(methods.flatMap(({ name, parameters }) => parameters ?? [name]))];
  const rowsNamed = (name: string): readonly string[] => {
    const rows = feasible.includes(name) ? [name] : methods.find((method) => method.name === name)?.parameters;
    if (rows) return rows;
    throw new InputError(`There is no method ${quote(name)} that is feasible here.`, suggest(name, feasible), {
      option: "methods",
    });
  };
  return {
    rowKind: methods.some(({ parameters }) => parameters) ? "parameter" : "method",
    rows: picked ? [...new Set(picked.flatMap(rowsNamed))] : feasible,
    tests: [...new Set(designs.flatMap(({ tests = [] }) => tests))],
  };
}
