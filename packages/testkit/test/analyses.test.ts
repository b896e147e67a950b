import { expect, it } from "vitest";
import * as z from "zod";
import { checkAnalysis } from "../src";

const sound = {
  name: "own-impact",
  summary: "",
  options: z.strictObject({}),
  describe: ({ shockNames }) => ({ plan: {}, array: { labels: { shock: shockNames } } }),
  compute: (draw, _, into) => void into.set(into.map((_, shock) => draw.responseAt(0, shock, shock))),
};
const check = (change) =>
  checkAnalysis({ name: "mine", version: "1.0.0", contract: 1, analyses: [{ ...sound, ...change }] }, sound.name);

it("a sound analysis passes every check", async () => {
  expect((await check({})).map(({ name, status }) => `${name} ${status}`)).toEqual(
    ["result", "posterior", "seed", "tasks", "inputs", "options"].map((name) => `${name} passed`),
  );
});

let calls = 0;
it.each([
  ["result", { compute: (_draw, _plan, into) => void into.fill(Number.NaN) }],
  ["result", { report: () => ({}) }],
  ["posterior", { report: ({ estimate }) => ({ statistics: { own: estimate.cell(0)[0] } }) }],
  ["seed", { compute: (_draw, _plan, into) => void into.fill(++calls) }],
  ["inputs", { compute: (draw) => void draw.shocks().data.fill(0) }],
  ["options", { options: z.object({}) }],
])("a broken analysis fails the check of %s", async (name, change) => {
  const { checks } = await check(change).catch((error) => error);
  expect(checks.find(({ status }) => status === "failed").name).toBe(name);
});
