import { describe, expect, it } from "vitest";
import plugins from "../../cli/src/bundled-plugins";
import { pluginsFor } from "../src/catalogue/catalogue";
import { describePlugins } from "../src/catalogue/describe-plugins";
import { idOf } from "../src/form/accepts";
import { controlOf, toggled } from "../src/form/control";
import { activeFields, carriedOver, fieldAt, isCommon, withField } from "../src/form/fields";
import { valueAt } from "../src/form/spec";
import { fromText, toText } from "../src/form/text";
import { commandOf } from "../src/state/downloads";
import { fromHash, toHash } from "../src/state/link";
import { sparkline } from "../src/worker/sparkline";

const [first] = plugins[0].estimators;
const outsider = {
  name: "outsider",
  version: "1.0.0",
  contract: 1,
  estimators: [{ ...first, name: "novel" }],
  schemes: [{ ...plugins[0].schemes[0], name: "fresh" }],
};
const catalogue = describePlugins([...plugins, outsider], (name) => (name === "outsider" ? ["@shockwise/var"] : []));
const method = (name, verb = "fit") => catalogue.methods.find((one) => one.name === name && one.verb === verb);
const fieldOf = (owner, id) => owner.fields.find((field) => idOf(field) === id);
const svar = method("svar");

describe("the catalogue", () => {
  it("offers a new plugin's estimator and scheme, and loads it only for those", () => {
    expect(controlOf(fieldOf(svar, "identify.scheme"), undefined, []).choices).toContain("fresh");
    expect(pluginsFor(catalogue, svar, {})).toEqual(["@shockwise/var"]);
    expect(pluginsFor(catalogue, svar, { identify: { scheme: "fresh" } })).toEqual(["@shockwise/var", "outsider"]);
    expect(pluginsFor(catalogue, method("novel"), {})).toEqual(["@shockwise/var", "outsider"]);
  });
});

describe("the form", () => {
  it("can hold every example: entering its values field by field gives its options", () => {
    for (const { estimator, options } of catalogue.examples.flatMap(({ fits }) => fits)) {
      const { fields } = method(estimator);
      const entered = activeFields(fields, options).reduce((spec, field) => {
        const { value } = controlOf(field, valueAt(options, field.path), []);
        const read = fromText(toText(value, field.accepts), field.accepts);
        return read === undefined ? spec : withField(spec, fields, field, read);
      }, {});
      expect(entered).toEqual(options);
    }
  });

  it.each([
    ["lags", "4", 4],
    ["lags", " aic ", "aic"],
    ["lags", "4,5", "4,5"],
    ["bands", "0.9", [0.9]],
    ["shockNames", "1, two", ["1", "two"]],
    ["shockNames", '["a, b"]', ["a, b"]],
    ["identify.breaks", "1979Q3, 1984", ["1979Q3", 1984]],
    ["identify.a", "[[1,", "[[1,"],
  ])("reads %s from %j", (id, text, value) => {
    expect(fromText(text, fieldOf(svar, id).accepts)).toEqual(value);
  });

  it("drops a scheme's own options with the scheme, and keeps those that the next shares", () => {
    const spec = { identify: { scheme: "hc-kml", bandwidth: 8, starts: 3 } };
    const choose = (scheme) => withField(spec, svar.fields, fieldOf(svar, "identify.scheme"), scheme);
    expect(choose("kml")).toEqual({ identify: { scheme: "kml", starts: 3 } });
    expect(choose(undefined)).toEqual({});
  });

  it("makes a study's grid only from two choices", () => {
    const design = fieldOf(method("iv", "simulate"), "design");
    expect(toggled(design, undefined, "weak")).toBe("weak");
    expect(toggled(design, "weak", "strong")).toEqual(["weak", "strong"]);
    expect(toggled(design, "weak", "weak")).toBeUndefined();
  });

  it("carries to another estimator only what means the same there", () => {
    const spec = { variables: ["a", "b"], lags: 4, from: "1980Q1", shockNames: ["x", "y"] };
    expect(carriedOver(spec, svar, method("stvar"))).toEqual({ variables: ["a", "b"], lags: 4, from: "1980Q1" });
    expect(carriedOver(spec, svar, method("garch-gmm"))).toEqual({ from: "1980Q1" });
  });

  it("puts the common options first", () => {
    const common = (id) => isCommon(fieldOf(svar, id), svar, catalogue.examples);
    expect(["variables", "identify.scheme", "from", "seed", "maxLags"].filter(common)).toEqual([
      "variables",
      "identify.scheme",
      "from",
    ]);
  });

  it("finds the nearest field to a fault", () => {
    const { fields } = method("seasonal-bvar");
    const beside = (place) => fieldAt(fields, { variables: ["Jobs"] }, place)?.path.join(".");
    expect(beside({ option: "structure.priors.etaD.df" })).toBe("structure.priors");
    expect(beside({ option: "structure" })).toBe("structure.matrix");
    expect(beside({ column: "jobs" })).toBe("variables");
    expect(beside({})).toBeUndefined();
  });
});

describe("a link", () => {
  it("gives back what was put in it", () => {
    const linked = { example: catalogue.examples[0], method: method("iv", "simulate"), spec: { y: "a&b=#%20 +é" } };
    expect(fromHash(toHash(linked), catalogue)).toEqual(linked);
    expect(fromHash("#about-the-playground", catalogue)).toBeUndefined();
  });

  it.each([
    ["#example=gone", "an example"],
    ["#example=us-policy&fit=gone", "no method"],
    ['#fit=iv&options={"y":', "cannot be read"],
    [`#fit=iv&options={"y":${"[".repeat(99)}${"]".repeat(99)}}`, "cannot be read"],
  ])("is refused with a reason, case %#", (hash, reason) => {
    expect(fromHash(hash, catalogue)).toContain(reason);
  });
});

it("quotes file names in the command, so that none is read as a flag or by the shell", () => {
  const files = ["-x.csv", "$HOME.csv"].map((name) => ({ name }));
  expect(commandOf({ verb: "fit", name: "iv", files })).toContain("iv ./-x.csv '$HOME.csv' --spec");
});

it("plots a series with its gaps, and keeps an outlier in a long one", () => {
  expect(sparkline(Float64Array.of(0, Number.NaN, 2)).path).toBe("M0.0,40.0L0.0,40.0M200.0,0.0L200.0,0.0");
  expect(sparkline(new Float64Array(100_000).with(54_321, 9))).toMatchObject({ least: 0, greatest: 9 });
  expect(sparkline(Float64Array.of(Number.NaN))).toBeUndefined();
});
