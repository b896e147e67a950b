import { createRegistry, describeOptions, schemaOf } from "@shockwise/core";
import { studySchema } from "@shockwise/simulation/internal";
import { describe, expect, it } from "vitest";
import plugins from "../src/bundled-plugins";
import { addRunFlags, createCommand } from "../src/flags/common";
import { flagOf, parseWithOptions } from "../src/flags/schema-flags";
import { dataFields } from "../src/io/read-frame";

const registry = createRegistry(plugins);
const fieldsOf = (owner) => describeOptions(schemaOf(owner, registry));
const schemas = [
  ...registry.list("estimators").map((owner) => [`fit ${owner.name}`, fieldsOf(owner)]),
  ...registry.list("commands").map((owner) => [`run ${owner.name}`, fieldsOf(owner)]),
  ...registry.list("studies").map((study) => [`simulate ${study.name}`, describeOptions(studySchema(study))]),
  ["inspect", dataFields()],
];

const newCommand = () => addRunFlags(createCommand("test", "")).argument("[file...]");
const parse = (fields, ...args) => parseWithOptions(newCommand(), args, fields);

/** A value of each form that a JSON Schema allows. */
function examples(schema) {
  const branches =
    schema.anyOf ?? schema.oneOf ?? (Array.isArray(schema.type) && schema.type.map((type) => ({ ...schema, type })));
  if (branches) return branches.flatMap(examples);
  if (schema.enum || "const" in schema) return schema.enum ?? [schema.const];
  if (schema.type === "array") {
    const items = examples(schema.items ?? schema.prefixItems[0]);
    return [...items.map((item) => [item]), [items[0], items.at(-1)]];
  }
  if (schema.type === "object") {
    const entries = Object.entries(schema.properties ?? { key: schema.additionalProperties });
    return [Object.fromEntries(entries.map(([key, inner]) => [key, examples(inner)[0]]))];
  }
  return { boolean: [true, false], integer: [3], number: [-0.5], null: [null] }[schema.type] ?? ["oil"];
}

/** As a user would type it: JSON only where commas will not do. */
const typed = (value) =>
  [value].flat().some((item) => typeof item === "object") ? JSON.stringify(value) : String(value);

describe.each(schemas)("shockwise %s", (_, fields) => {
  it("sets every option through its flag, in every form", async () => {
    for (const { path, accepts, when } of fields) {
      const choice = when ? [flagOf(when.path), when.value] : [];
      const values = accepts.flatMap(examples);
      for (const value of values) {
        // Where an option takes one value or a list, a list of one is typed like the value.
        const expected = Array.isArray(value) && value.length === 1 && values.includes(value[0]) ? value[0] : value;
        const options = await parse(fields, flagOf(path), typed(value), ...choice);
        expect(
          path.reduce((group, key) => group?.[key], options),
          `${choice.join(" ")} ${flagOf(path)} ${typed(value)}`,
        ).toEqual(expected);
      }
    }
  });

  it("prints its defaults as they are typed", async () => {
    const command = newCommand();
    await parseWithOptions(command, [], fields);
    expect(command.helpInformation()).not.toContain("[object");
  });
});

describe("flags", () => {
  const when = (value) => ({ path: ["identify", "scheme"], value });
  const fields = [
    { path: ["roots"], accepts: [{ type: "boolean" }, { type: "string", enum: ["all"] }] },
    { path: ["spans"], accepts: [{ type: "array", items: { type: "object" } }] },
    { path: ["identify", "scheme"], accepts: [{ type: "string", enum: ["one", "many"] }] },
    { path: ["identify", "by"], accepts: [{ type: "string" }], when: when("one") },
    { path: ["identify", "by"], accepts: [{ type: "array", items: { type: "string" } }], when: when("many") },
  ];

  it.each([
    [["--roots", import.meta.filename], { roots: true }],
    [["--roots", "al"], { roots: "al" }],
    [["--spans", '{"from":1}', "--spans", '{"from":2}'], { spans: [{ from: 1 }, { from: 2 }] }],
    [["--identify.by", "a", "--identify", "many"], { identify: { scheme: "many", by: ["a"] } }],
    [["--identify.by", "a,b", "--identify", "one"], { identify: { scheme: "one", by: "a,b" } }],
    [
      ["--identify", "many", "--identify.by", "it's,f(a, g(b), ','),[c,d]"],
      { identify: { scheme: "many", by: ["it's", "f(a, g(b), ',')", "[c,d]"] } },
    ],
  ])("read %j", async (args, options) => {
    expect(await parse(fields, ...args)).toEqual(options);
  });
});
