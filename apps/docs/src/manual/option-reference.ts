import type { OptionField, Plugin } from "@shockwise/core";
import type { MarkdownRenderer } from "vitepress";
import type { Method, Verb } from "../catalogue/catalogue";
import { describePlugins } from "../catalogue/describe-plugins";
import { asText, optionTable } from "./option-table";

const bundled: Plugin[] = (await import(new URL("../../../cli/dist/bundled-plugins.js", import.meta.url).href)).default;

const sameField = (a: OptionField, b: OptionField): boolean => JSON.stringify(a) === JSON.stringify(b);

function section(title: string, summary: string, fields: readonly OptionField[]): string {
  return [`## ${title}`, summary && `${asText(summary)}.`, optionTable(fields)].join("\n\n");
}

/** The options that all the methods share are listed once. Those of a scheme have their own page. */
function methodSections(methods: readonly Method[], sharedTitle: string): string[] {
  const shared = methods[0].fields.filter((field) =>
    methods.every(({ fields }) => fields.some((other) => sameField(field, other))),
  );
  const isOwn = (field: OptionField): boolean => !field.when && !shared.some((other) => sameField(field, other));
  return [
    ...(shared.length > 0 ? [section(sharedTitle, "", shared)] : []),
    ...methods.map(({ name, summary, fields }) => section(name, summary, fields.filter(isOwn))),
  ];
}

/** The Markdown that stands for each `<!-- options: name -->`. */
export function optionReference(plugins: readonly Plugin[]): Map<string, string> {
  const { methods, dataFields } = describePlugins(plugins, () => []);
  const run = (verb: Verb): Method[] => methods.filter((method) => method.verb === verb);
  const schemeFields = (scheme: string): OptionField[] =>
    run("fit")
      .map(({ fields }) => fields.filter(({ when }) => when?.value === scheme))
      .find((fields) => fields.length > 0) ?? [];
  const schemes = plugins.flatMap((plugin) => plugin.schemes ?? []);
  const parts = {
    estimators: methodSections(run("fit"), "Every estimator"),
    data: [section("Reading data", "", dataFields)],
    schemes: schemes.map(({ name, summary }) => section(name, summary, schemeFields(name))),
    studies: methodSections(run("simulate"), "Every study"),
    calculations: methodSections(run("run"), "Every calculation"),
  };
  return new Map(Object.entries(parts).map(([name, sections]) => [name, sections.join("\n\n")]));
}

/** Fills in the option references while a page is parsed, so that the search finds them too. */
export function addOptionReference(markdown: MarkdownRenderer): void {
  const reference = optionReference(bundled);
  markdown.core.ruler.before("block", "option-reference", (state) => {
    state.src = state.src.replace(/^<!-- options: (.*) -->$/gm, (_, name) => {
      const tables = reference.get(name);
      if (tables === undefined) throw new Error(`There are no options called ${name}.`);
      return tables;
    });
  });
}
