import { InputError, parseOptions, type Registry } from "@shockwise/core";
import { gridKeys, pathsAtDefault, studySchema } from "./options";
import { layOut, type Plan } from "./plan";

const mostCells = 1000;

/** Every combination of the listed values, the last key running fastest. */
function combinations(lists: readonly [string, unknown[]][]): Record<string, unknown>[] {
  const size = lists.reduce((product, [, values]) => product * values.length, 1);
  if (size > mostCells)
    throw new InputError(`The grid has ${size} cells, and the limit is ${mostCells}.`, "Shorten a list.");
  return lists.reduce<Record<string, unknown>[]>(
    (cells, [key, values]) => cells.flatMap((cell) => [...new Set(values)].map((value) => ({ ...cell, [key]: value }))),
    [{}],
  );
}

function labelOf(cell: Record<string, unknown>): string | number {
  const [only = "", ...more] = Object.values(cell);
  if (more.length === 0) return typeof only === "number" ? only : String(only);
  return Object.entries(cell)
    .map(([key, value]) => `${key} ${value}`)
    .join(", ");
}

/** Checks the options of a registered study, and lays out its grid. */
export function planStudy(registry: Registry, name: string, given: unknown): Plan {
  const study = registry.get("studies", name);
  const schema = studySchema(study);
  const options = parseOptions(schema, given);
  const { replications, methods, level, seed, ...own } = options;
  const lists = gridKeys(study).flatMap((key): [string, unknown[]][] =>
    Array.isArray(own[key]) ? [[key, own[key]]] : [],
  );
  const cells = combinations(lists).map((cell) => ({
    label: labelOf(cell),
    source: { study: name, options: { ...parseOptions(study.options, { ...own, ...cell }), level } },
  }));
  const dimension = lists.length > 1 ? "design" : lists[0]?.[0];
  const settings = {
    name,
    title: `Monte Carlo study: ${name}`,
    options,
    atDefault: pathsAtDefault(options, schema),
    replications,
    seed,
    level,
    loss: study.loss,
    notes: [`${study.summary}.`],
  };
  return { ...settings, dimension, cells, ...layOut(cells, methods, registry) };
}
