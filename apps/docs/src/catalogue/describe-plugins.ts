import { type Contribution, createRegistry, describeOptions, type Plugin, schemaOf } from "@shockwise/core";
import { loadOptionsSchema } from "@shockwise/data";
import { studySchema } from "@shockwise/simulation/internal";
import type { Catalogue, Method, Verb } from "./catalogue";

type Schema = Parameters<typeof describeOptions>[0];

export function describePlugins(plugins: readonly Plugin[], dependenciesOf: (name: string) => string[]): Catalogue {
  const registry = createRegistry(plugins);
  const methodsOf = ({ name: plugin, estimators = [], studies = [], commands = [] }: Plugin): Method[] => {
    const method = (verb: Verb, { name, summary }: Contribution, schema: Schema): Method => ({
      verb,
      name,
      summary,
      plugin,
      fields: describeOptions(schema),
    });
    return [
      ...estimators.map((estimator) => method("fit", estimator, schemaOf(estimator, registry))),
      ...studies.map((study) => method("simulate", study, studySchema(study))),
      ...commands.map((command) => method("run", command, schemaOf(command, registry))),
    ];
  };
  return {
    plugins: plugins.map(({ name, schemes = [] }) => ({
      name,
      schemes: schemes.map((scheme) => ({ name: scheme.name, summary: scheme.summary })),
      requires: dependenciesOf(name).filter((dependency) => plugins.some((other) => other.name === dependency)),
    })),
    methods: plugins.flatMap(methodsOf),
    examples: plugins.flatMap(({ name: plugin, examples = [] }) =>
      examples.map(({ name, summary, credit, fits }) => ({ name, summary, credit, fits, plugin })),
    ),
    dataFields: describeOptions(loadOptionsSchema),
  };
}
