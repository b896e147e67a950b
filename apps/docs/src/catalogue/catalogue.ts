import type { Contribution, Example, OptionField } from "@shockwise/core";

export type Spec = Record<string, unknown>;

/** The command of the command line that runs a method. */
export type Verb = "fit" | "simulate" | "run";

/** An estimator, a study or a command, without its code. */
export interface Method {
  verb: Verb;
  name: string;
  summary: string;
  plugin: string;
  fields: OptionField[];
}

export interface ListedExample extends Omit<Example, "csv"> {
  plugin: string;
}

export interface ListedPlugin {
  name: string;
  schemes: Contribution[];
  /** The other plugins that its package depends on, whose tasks it may use. */
  requires: string[];
}

/** What the page knows before any plugin is loaded. */
export interface Catalogue {
  plugins: ListedPlugin[];
  methods: Method[];
  examples: ListedExample[];
  dataFields: OptionField[];
}

function wordsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(wordsIn) : [];
}

/** The plugins that a run must load: the method's own, those of the schemes that it names, and what they require. */
export function pluginsFor({ plugins }: Catalogue, method: Method, spec: Spec): string[] {
  const defaults = method.fields.filter(({ when }) => !when).map((field) => field.default);
  const words = new Set(wordsIn([spec, defaults]));
  const named = plugins.filter(({ schemes }) => schemes.some(({ name }) => words.has(name)));
  const needed = new Set([method.plugin, ...named.map(({ name }) => name)]);
  for (const name of needed) {
    for (const other of plugins.find((plugin) => plugin.name === name)?.requires ?? []) needed.add(other);
  }
  return plugins.map(({ name }) => name).filter((name) => needed.has(name));
}

/** A field's description, or for the choice of a scheme what the chosen one does. */
export function hintFor(
  { plugins }: Catalogue,
  field: OptionField,
  value: unknown = field.default,
): string | undefined {
  const schemes = field.path.at(-1) === "scheme" ? plugins.flatMap((plugin) => plugin.schemes) : [];
  return schemes.find(({ name }) => name === value)?.summary ?? field.description;
}
