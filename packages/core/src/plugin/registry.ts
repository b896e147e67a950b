import { InputError } from "../errors";
import { quote, suggest } from "../wording";
import { type Contributions, contractVersion, type Plugin } from "./plugin";

type Kind = keyof Contributions;

/** Everything that a list of plugins contributes. It cannot be changed once it is built. */
export interface Registry {
  readonly plugins: readonly Plugin[];
  list<K extends Kind>(kind: K): Contributions[K][];
  /** Throws an `InputError` that suggests the nearest name. */
  get<K extends Kind>(kind: K, name: string): Contributions[K];
}

const nouns: Record<Kind, string> = {
  estimators: "estimator",
  schemes: "scheme",
  analyses: "analysis",
  studies: "study",
  commands: "command",
  examples: "example",
  tasks: "task",
};

const identify = (plugin: Plugin): string => `${plugin.name} ${plugin.version}`;

function requireCompatible(plugin: Plugin): void {
  if (typeof plugin?.name !== "string" || typeof plugin.version !== "string") {
    throw new InputError("A plugin has no name or no version.", "Export an object with name, version and contract.");
  }
  if (plugin.contract === contractVersion) return;
  throw new InputError(
    `The plugin ${identify(plugin)} is written for contract ${plugin.contract}, but @shockwise/core has contract ${contractVersion}.`,
    `Update ${plugin.contract > contractVersion ? "Shockwise" : plugin.name}.`,
  );
}

/** A plugin in plain JavaScript has had no type check. */
function contributionsOf(plugin: Plugin, kind: Kind): readonly { name: string; options?: unknown }[] {
  const listed = plugin[kind] ?? [];
  if (Array.isArray(listed) && listed.every((item) => typeof item?.name === "string")) return listed;
  throw new InputError(
    `The ${quote(kind)} of the plugin ${identify(plugin)} are not a list of objects with names.`,
    "Mend the plugin, or tell its author.",
  );
}

/** The options of a scheme or an analysis are merged into an estimator's, which zod can do from 4.1. */
function requireMergeable(plugin: Plugin, options: unknown): void {
  const { major = 3, minor = 0 } = (options as { _zod?: { version: Record<string, number> } })._zod?.version ?? {};
  if (major === 4 && minor >= 1) return;
  throw new InputError(
    `The plugin ${identify(plugin)} brings zod ${major === 3 ? major : `${major}.${minor}`}, and Shockwise needs 4.1 or a later 4.`,
    `Set "zod" to "^4.1.0" among the plugin's dependencies, and install it again.`,
  );
}

function requireSchema(plugin: Plugin, kind: Kind, { name, options }: { name: string; options?: unknown }): void {
  if (kind === "examples" || kind === "tasks") return;
  if (typeof options === "function") return;
  if (!("safeParse" in Object(options))) {
    throw new InputError(
      `The ${nouns[kind]} ${quote(name)} of the plugin ${identify(plugin)} has no zod schema in "options".`,
      "If it takes no options, give it z.strictObject({}).",
    );
  }
  if (kind === "schemes" || kind === "analyses") requireMergeable(plugin, options);
}

function indexKind(kind: Kind, plugins: readonly Plugin[]): Map<string, unknown> {
  const owners = new Map<string, Plugin>();
  const byName = new Map<string, unknown>();
  for (const plugin of plugins) {
    for (const contribution of contributionsOf(plugin, kind)) {
      const rival = owners.get(contribution.name);
      if (rival) {
        throw new InputError(
          `Both ${identify(rival)} and ${identify(plugin)} contribute the ${nouns[kind]} ${quote(contribution.name)}.`,
          "Load only one of them, or rename one contribution.",
        );
      }
      requireSchema(plugin, kind, contribution);
      owners.set(contribution.name, plugin);
      byName.set(contribution.name, contribution);
    }
  }
  return byName;
}

/** The same plugin object may be listed twice; two contributions with one name may not. */
export function createRegistry(list: readonly Plugin[]): Registry {
  const plugins = Object.freeze([...new Set(list)]);
  plugins.forEach(requireCompatible);
  const kinds = Object.keys(nouns) as Kind[];
  const index = Object.fromEntries(kinds.map((kind) => [kind, indexKind(kind, plugins)])) as {
    [K in Kind]: Map<string, Contributions[K]>;
  };
  return Object.freeze({
    plugins,
    list: <K extends Kind>(kind: K): Contributions[K][] => [...index[kind].values()],
    get<K extends Kind>(kind: K, name: string): Contributions[K] {
      const found = index[kind].get(name);
      if (found) return found;
      if (kind === "tasks") {
        const remedy = `List it under "tasks" in the plugin that repeats it, and load that plugin wherever tasks run.`;
        throw new InputError(`There is no task ${quote(name)}.`, remedy);
      }
      throw new InputError(`There is no ${nouns[kind]} ${quote(name)}.`, suggest(name, [...index[kind].keys()]));
    },
  });
}
