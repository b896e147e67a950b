import { mkdirSync } from "node:fs";
import { expect, it } from "vitest";
import { useCli } from "./cli";

const { run, file, path } = useCli();
const plugin = (fields) => `export default { name: "mine", version: "1.0.0", contract: 1, ${fields} };`;

function folder(name, manifest, files = {}) {
  mkdirSync(path(name), { recursive: true });
  for (const [own, content] of Object.entries({ "package.json": manifest, ...files })) file(`${name}/${own}`, content);
  return name;
}

it.each([
  ["is missing", () => "./absent.mjs", /"\.\/absent\.mjs" was not found/],
  ["is not built", () => folder("raw", { name: "raw", exports: "./dist/index.js" }), /was not found.*built file/s],
  [
    "throws on load",
    () => file("throws.mjs", `throw new Error("No licence.");`),
    /throws\.mjs.*failed to load: No licence\.\s/s,
  ],
  ["has bad syntax", () => file("syntax.mjs", "export default {"), /syntax\.mjs.*failed to load/s],
  ["exports nothing", () => file("empty.mjs", "export const x = 1;"), /empty\.mjs.*is not a plugin/s],
  ["has no name", () => file("nameless.mjs", "export default { contract: 1 };"), /nameless\.mjs.*is not a plugin/s],
  [
    "is too new",
    () => file("new.mjs", plugin("contract: 2")),
    /mine 1\.0\.0 is written for contract 2.*Update Shockwise/s,
  ],
  ["is too old", () => file("old.mjs", plugin("contract: 0")), /contract 0.*Update mine/s],
  ["takes a name", () => file("twin.mjs", plugin(`schemes: [{ name: "kml" }]`)), /ica-kml.*and mine 1\.0\.0/s],
  ["lists no array", () => file("bare.mjs", plugin(`schemes: { name: "x" }`)), /"schemes" of the plugin mine/],
  ["lists a gap", () => file("gap.mjs", plugin("schemes: [undefined]")), /"schemes" of the plugin mine/],
  ["has no schema", () => file("loose.mjs", plugin(`schemes: [{ name: "x" }]`)), /scheme "x" of.*mine.*schema/s],
])("a plugin that %s gets a clear error", (_, make, message) => {
  const { status, stderr } = run("list", "--plugin", make());
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
