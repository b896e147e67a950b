// The functions of the R and Python packages, as the schemas describe them.
import { execFileSync } from "node:child_process";
import { toJsonSchema } from "../../../packages/core/dist/index.js";
import { varyOptions } from "../../../packages/core/dist/variants.js";
import { loadOptionsSchema } from "../../../packages/data/dist/index.js";
import { displayOptions, plotOptions, tableOptions } from "../../../packages/report/dist/index.js";

/** The branches of a union, or the schema alone. */
export function alternatives(schema) {
  if (Array.isArray(schema.type)) return schema.type.map((type) => ({ ...schema, type }));
  return (schema.anyOf ?? schema.oneOf)?.flatMap(alternatives) ?? [schema];
}

const text = (description) => ({ type: "string", description });
const switchOf = (description) => ({ type: "boolean", description });
const propertiesOf = (schema) => toJsonSchema(schema).properties;
const { data: reading, ...preparing } = propertiesOf(loadOptionsSchema);

/** What a spec may hold beside an estimator's options. `data` is the data itself in a call, so it has another name. */
const besideOptions = {
  dataOptions: { ...reading, description: "How the data are read and aggregated" },
  ...preparing,
  ...propertiesOf(displayOptions),
  ...propertiesOf(varyOptions),
};

/** Arguments that go to the command line as flags. */
const running = {
  out: text("A folder for result.json, a report, tables and figures"),
  workers: { type: "integer", description: "Threads to compute on; by default one for each core" },
  queue: text("The address of a Redis queue whose workers compute"),
  plugin: { type: "array", items: { type: "string" }, description: "Plugins to load, as paths or packages" },
  progress: switchOf("Whether to show progress; by default only in an interactive session"),
};
const sampling = { checkpoint: text("A file in which the chains are saved as they run, and from which they resume") };
const drawing = {
  saveDraws: {
    type: ["boolean", "string"],
    description: "True puts the draws in the result, as a data frame. A path writes them there as CSV",
  },
  saveResponses: switchOf("Adds each draw's impulse responses to those draws"),
};

const isScheme = (branch) => branch.properties?.scheme?.const !== undefined;

function describe(schema, isRequired) {
  const branches = alternatives(schema);
  const choices = branches.flatMap((branch) => branch.enum ?? []).map((choice) => JSON.stringify(choice));
  const shown = branches.some(isScheme) ? schema.default?.scheme : schema.default;
  const sentences = [
    schema.description,
    branches.some(isScheme) && "Give a scheme's name, or the value of its function, such as id_cholesky()",
    choices.length > 0 && `Choices: ${choices.join(", ")}`,
    isRequired && "Required",
    shown !== undefined && !/^(\{\}|\[\])$/.test(JSON.stringify(shown)) && `Default: ${JSON.stringify(shown)}`,
  ];
  return sentences.flatMap((sentence) => (sentence ? `${sentence.replace(/\.$/, "")}.` : [])).join(" ") || "An option.";
}

/** The options within an option that is a group, or a list of groups, by dotted path. */
function partsOf(schema, prefix = "") {
  const groups = alternatives(schema).flatMap((branch) => (branch.items ? alternatives(branch.items) : branch));
  if (groups.some(isScheme)) return [];
  const parts = groups.flatMap(({ properties = {} }) => Object.entries(properties));
  return [...new Map(parts)].flatMap(([key, part]) => [
    { name: prefix + key, help: describe(part) },
    ...partsOf(part, `${prefix}${key}.`),
  ]);
}

/** A plugin's own option wins over a further one of the same name. */
function argumentsOf({ properties = {}, required = [] }, further = {}) {
  const all = [...Object.entries(properties), ...Object.entries(further).filter(([name]) => !(name in properties))];
  return all.map(([name, schema]) => {
    const isRequired = required.includes(name) && schema.default === undefined;
    return { name, schema, isRequired, help: describe(schema, isRequired), parts: partsOf(schema) };
  });
}

/** `functions` have a `kind`, the `target` that the command line knows, a `name`, a `summary` and `args`. */
export function readCatalogue(commandLine) {
  const listed = JSON.parse(execFileSync(process.execPath, [commandLine, "list", "--json"], { maxBuffer: 2 ** 28 }));
  const shown = { plot: toJsonSchema(plotOptions), table: toJsonSchema(tableOptions) };
  const entry = (kind, { name, summary, options }, further, prefix = "") => ({
    kind,
    target: name,
    name: prefix + name.replaceAll("-", "_"),
    summary,
    args: argumentsOf(options, further),
  });
  const estimators = listed.estimators.map((estimator) => {
    const { chains, shockSizes } = estimator.options.properties;
    const files = { ...(chains && sampling), ...((chains || shockSizes) && drawing) };
    return entry("estimator", estimator, { ...besideOptions, ...files, ...running });
  });
  const outside = { dpi: { type: "number", description: "The dots an inch of a PNG; by default 300" } };
  const functions = [
    ...estimators,
    ...listed.schemes.map((scheme) => entry("scheme", scheme, {}, "id_")),
    entry(
      "plot",
      { name: "plot", summary: "Draw a figure from one or several results", options: shown.plot },
      {
        ...outside,
        font: text("A TrueType font for PDF and PNG, for labels that the built-in one cannot set"),
        dataFile: { description: "The outside data for overlay and shade, in any form that a fit takes" },
        ...preparing,
      },
    ),
    entry("table", { name: "table", summary: "Set results side by side in a table", options: shown.table }),
  ];

  return { functions, schemas: { ...listed, ...shown, beside: besideOptions } };
}
