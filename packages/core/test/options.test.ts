import { describe, expect, it } from "vitest";
import * as z from "zod";
import { refusal } from "#testing";
import {
  columnOption,
  commonOptions,
  createRegistry,
  describeOptions,
  fit,
  parseOptions,
  requireDistinctColumns,
} from "../src";

const schema = z.strictObject({
  lags: z.union([z.int().min(0), z.enum(["aic", "bic"])]),
  names: z.array(z.string()).min(1).optional(),
  seasonal: z.union([z.boolean(), z.strictObject({ mean: z.boolean() })]).default(false),
  identify: z
    .discriminatedUnion("scheme", [
      z.strictObject({ scheme: z.literal("plain") }),
      z.strictObject({ scheme: z.literal("smooth"), bandwidth: z.number().default(8) }),
    ])
    .prefault({ scheme: "plain" }),
  level: commonOptions.level,
});

it.each([
  [{ order: 1 }, 'There is no option "order". Choose from "lags", "names", "seasonal", "identify" or "level".'],
  [{ lag: 1 }, 'There is no option "lag". Did you mean "lags"?'],
  [{ lags: 1, seasonal: { roots: true, mean: true } }, 'There is no option "seasonal.roots". Choose from "mean".'],
  [{ lags: -1 }, 'Option "lags" is -1. It must be at least 0.'],
  [{ lags: "hq" }, 'Option "lags" is "hq". It must be a number, or "aic" or "bic".'],
  [{}, 'Option "lags" is missing. It must be a number, or "aic" or "bic".'],
  [{ lags: 1, names: ["a", 2] }, 'Item 2 of option "names" is 2. It must be text.'],
  [{ lags: 1, level: 95 }, 'Option "level" is 95. It must lie between 0 and 1, such as 0.95.'],
  [{ lags: 1, identify: { scheme: "x" } }, 'Option "identify.scheme" is "x". It must be "plain" or "smooth".'],
])("explains %j", async (given, message) => {
  expect(await refusal(() => parseOptions(schema, given))).toBe(message);
});

it("lists nested options, with the choice that each belongs to", () => {
  const fields = Object.fromEntries(describeOptions(schema).map((field) => [field.path.join("."), field]));
  expect(Object.keys(fields)).toEqual([
    "lags",
    "names",
    "seasonal",
    "seasonal.mean",
    "identify.scheme",
    "identify.bandwidth",
    "level",
  ]);
  expect(fields.lags.required).toBe(true);
  expect(fields["identify.scheme"]).toMatchObject({ default: "plain", accepts: [{ enum: ["plain", "smooth"] }] });
  expect(fields["identify.bandwidth"]).toMatchObject({ default: 8, required: false, when: { value: "smooth" } });
});

describe("patterns in lists of columns", () => {
  const columns = z.array(columnOption()).max(4);
  const options = z.strictObject({
    y: z.union([columnOption(), columns]),
    controls: columns.default([]),
    instruments: columns.default([]),
    groups: z.array(z.strictObject({ among: columns })).optional(),
    own: columns.default(["*"]),
    title: z.string().optional(),
  });
  function fitRoles(frame, { y, controls, instruments }) {
    requireDistinctColumns(frame, { y: [y].flat(), controls, instruments });
    return { verdict: { status: "assumed", summary: "By assumption." } };
  }
  const estimators = [{ name: "roles", summary: "Roles", options, fit: fitRoles }];
  const registry = createRegistry([{ name: "roles", version: "1.0.0", contract: 1, estimators }]);
  const data = { st_1: [1], st_2: [1], St_10: [1], "a*b": [1], z: [1], st_name: ["a"] };
  const expand = async (given) => (await fit(registry, "roles", data, { y: "z", ...given })).options;

  it.each([
    [{ controls: ["st_*"] }, { controls: ["st_1", "st_2", "St_10", "st_name"] }],
    [{ controls: ["st_?", "ST_1"] }, { controls: ["st_2", "ST_1"] }],
    [{ y: "st_?" }, { y: ["st_1", "st_2"] }],
    [{ groups: [{ among: ["?"] }] }, { groups: [{ among: ["z"] }] }],
    [
      { controls: ["a*b"], own: ["st_*"], title: "st_*" },
      { controls: ["a*b"], own: ["st_*"], title: "st_*" },
    ],
    [
      { y: "st_1", controls: ["st_*"], instruments: ["st_1?"] },
      { controls: ["st_2", "st_name"], instruments: ["St_10"] },
    ],
  ])("writes out %j", async (given, expected) => {
    expect(await expand(given)).toMatchObject(expected);
  });

  it.each([
    [{ controls: ["q*"] }, /No column fits the pattern "q\*" in "controls"/],
    [{ controls: ["st_?"], instruments: ["st_?"] }, /listed in both/],
    [{ controls: ["z", "st_?"] }, /listed in both/],
  ])("refuses %j", async (given, message) => {
    expect(await refusal(expand(given))).toMatch(message);
  });
});
