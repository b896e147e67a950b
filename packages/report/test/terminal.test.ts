import { describe, expect, it } from "vitest";
import { toText, warningsToText } from "../src";
import { arrayOf, macroResult, resultWith, wiggle } from "./results";

describe("toText", () => {
  const text = toText(macroResult);

  it("goes from the verdict to the names of the other arrays", () => {
    const landmarks = [
      "1977Q1 to 2019Q4",
      "weakly identified",
      "barely moves",
      "Confidence sets",
      "Parameters",
      "Impact matrix",
      "Statistics",
      "Tests",
    ];
    const places = landmarks.map((landmark) => text.indexOf(landmark));
    expect(places).not.toContain(-1);
    expect(places).toEqual(places.toSorted((a, b) => a - b));
    expect(text).toMatch(/Also in the result: irf, fevd, shocks, historical, coefficients\.\n$/);
    expect(text).not.toContain("rows were dropped");
  });

  it("puts standard errors under their estimates, digit under digit", () => {
    const lines = text.split("\n");
    const row = lines.findIndex((line) => line.startsWith("gap"));
    const points = (line: string) => [...line.matchAll(/\./g)].map((match) => match.index);
    expect(lines[row].split(/ +/)).toEqual(["gap", "0.570", "-0.120", "0.080"]);
    expect(lines[row + 1].trim().split(/ +/)).toEqual(["(0.060)", "(0.110)", "(0.090)"]);
    expect(points(lines[row + 1])).toEqual(points(lines[row]));
  });

  it("writes statistics as words, null as a dash, and extra fields as columns", () => {
    expect(text).toMatch(/Log likelihood +-564\.30\nR-squared +0\.1357\nAIC +–/);
    expect(text).toMatch(/Lower 95% +Upper 95% +p-value +R-hat +ESS/);
    expect(text).toMatch(/const +-1\.4810 +0\.4003 +-2\.2660 +-0\.6960 +<0\.001 +1\.000 +413/);
  });

  it.each([40, 60, 100])("fits %i columns and loses no column of a wide table", (width) => {
    const column = Array.from({ length: 8 }, (_, i) => `column_${i}`);
    const wide = arrayOf({ row: ["x".repeat(200), "b"], column }, wiggle, { prominence: "headline" });
    const narrow = toText({ ...macroResult, arrays: { ...macroResult.arrays, wide } }, { width });
    expect(Math.max(...narrow.split("\n").map((line) => line.length))).toBeLessThanOrEqual(width);
    for (const name of column) expect(narrow).toContain(name);
  });

  it("changes nothing but the colour when asked for colour", () => {
    const [first, ...rest] = toText(macroResult, { color: true }).split("\x1b");
    expect(rest.length).toBeGreaterThan(0);
    expect(first + rest.map((part) => part.replace(/^\[[\d;]+m/, "")).join("")).toBe(text);
  });
});

describe("warningsToText", () => {
  it("points to the verdict instead of repeating it, and keeps the remedy", () => {
    expect(warningsToText(macroResult)).toBe(
      "Warning (weak-identification): See the verdict.\n  Use a longer sample.\n\nWarning (rows-dropped): Two rows were dropped.\n",
    );
  });

  it("is empty with no warnings", () => {
    expect(warningsToText(resultWith({}))).toBe("");
  });
});
