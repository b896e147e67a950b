import { type Figure, type Label, type LabelledArray, labelledArray, numberLabels } from "@shockwise/core";
import { describe, expect, it } from "vitest";
import { toFigures, toHtml } from "../src";
import { barEnds, coordinates, near, parseFigure, paths, read, texts } from "./reading";
import { arrayOf, quarters, responses, resultWith, wiggle } from "./results";

const figuresOf = (array: LabelledArray) => toFigures(resultWith({ arrays: { array } }));
const draw = async (array: LabelledArray) => parseFigure((await figuresOf(array))[0].svg);

describe("the response grid", () => {
  it("puts each line and band where its numbers say, on the scale of its panel", async () => {
    const units = [1e-7, 1e9];
    const array = responses(["gap", "infl"], ["demand", "supply", "policy"], units);
    const { root, panels } = await draw(array);
    expect(panels).toHaveLength(6);
    for (const [p, panel] of panels.entries()) {
      const [r, s] = [Math.floor(p / 3), p % 3];
      const along = (part: unknown) => (part as number[][][]).map((matrix) => matrix[r][s] / units[r]);
      const drawn = (role: string) => paths(panel, role).map((d) => read(d, panel, "y").map((y) => y / units[r]));
      const outlines = (array.bands ?? []).map(({ lower, upper }) =>
        near([...along(upper), ...along(lower).reverse()]),
      );
      expect(drawn("line")).toEqual([near(along(array.values))]);
      expect(drawn("band")).toEqual(outlines.reverse());
      expect(drawn("reference")).toEqual([near([0, 0])]);
      expect(read(paths(panel, "line")[0], panels[3 + s], "x")).toEqual(near(numberLabels(0, 20)));
    }
    expect(texts(root, ".heading text").join(" ")).toBe("demand shock supply shock policy shock gap infl");
    expect(texts(root, ".key text")).toEqual(["Estimate", "68% band", "90% band"]);
  });

  it("shows a lone horizon as a dot within its bands", async () => {
    const [panel] = (await draw(responses(["gap"], ["policy"], [], 0))).panels;
    expect(read(paths(panel, "dots")[0], panel, "y")).toEqual(near([0.7]));
    expect(barEnds(paths(panel, "band")[1], panel)).toEqual(near([0.78, 0.62]));
  });
});

describe("lines", () => {
  it.each<[Label[], string[]]>([
    [[0], ["0"]],
    [
      [0, 1, 2],
      ["0", "1", "2"],
    ],
    [
      ["1979", "1980", "1981"],
      ["1979", "1980", "1981"],
    ],
    [quarters(3), ["1977Q1", "1977Q2", "1977Q3"]],
    [quarters(100), ["1980", "1985", "1990", "1995", "2000"]],
    [
      ["1979-07", "1979-08"],
      ["1979-07", "1979-08"],
    ],
  ])("label their axis (%#)", async (date, expected) => {
    expect(texts((await draw(arrayOf({ date }, wiggle))).root, ".x-ticks text")).toEqual(expected);
  });

  it("space dates by time", async () => {
    const { panels } = await draw(arrayOf({ date: ["1979-07-06", "1979-07-09", "1979-07-10"] }, wiggle));
    const [friday, monday, tuesday] = coordinates(paths(panels[0], "line")[0], "x");
    expect((monday - friday) / (tuesday - monday)).toBeCloseTo(3, 2);
  });

  it("break at a null, and survive nothing but nulls or one constant", async () => {
    const [panel] = (await draw(labelledArray({ step: [1, 2, 3, 4, 5] }, [1, 2, Number.NaN, 4, 5]))).panels;
    expect(paths(panel, "line")[0].match(/[ML]/g)).toEqual(["M", "L", "M", "L"]);
    expect(paths((await draw(arrayOf({ step: [1, 2] }, () => Number.NaN))).panels[0], "line")).toEqual([]);
    const [flat] = (await draw(arrayOf({ step: [1, 2] }, () => 3))).panels;
    expect(read(paths(flat, "line")[0], flat, "y")).toEqual(near([3, 3]));
  });

  it("keep their extremes when thinned", async () => {
    const spikes: Record<number, number> = { 31417: 3, 77777: -2.5 };
    const [panel] = (await draw(arrayOf({ step: numberLabels(1, 100_000) }, (i) => spikes[i] ?? wiggle(i)))).panels;
    const drawn = read(paths(panel, "line")[0], panel, "y");
    expect(drawn.length).toBeLessThan(2000);
    expect([Math.min(...drawn), Math.max(...drawn)]).toEqual(near([-2.5, 3]));
  });
});

describe("stacks", () => {
  const figure = { kind: "stack", x: "step", series: "part" };

  it("pile negative values downwards and draw the total", async () => {
    const [panel] = (await draw(labelledArray({ step: [1], part: [..."abcd"] }, [1, -0.5, 0.25, -1], { figure })))
      .panels;
    expect(paths(panel, "layer").flatMap((d) => barEnds(d, panel))).toEqual(near([1, 0, -0.5, 0, 1.25, 1, -1.5, -0.5]));
    expect(read(paths(panel, "dots")[0], panel, "y")).toEqual(near([-0.25]));
  });

  it("keep their height when there are more series than colours", async () => {
    const { root, panels } = await draw(
      arrayOf({ step: numberLabels(1, 30), part: numberLabels(1, 20) }, () => 0.05, { figure }),
    );
    const top = read(paths(panels[0], "layer")[11], panels[0], "y");
    expect([Math.min(...top), Math.max(...top)]).toEqual(near([0.55, 1]));
    expect(texts(root, ".key text").at(-1)).toBe("9 others");
  });
});

it("draws bars from zero, with bands as whiskers", async () => {
  const details = {
    figure: { kind: "bar", x: "season", series: "shock" },
    bands: [{ level: 0.9, lower: [0.5, -1], upper: [1.5, 0.25] }],
  };
  const [panel] = (await draw(labelledArray({ season: ["Q1"], shock: ["a", "b"] }, [1, -0.5], details))).panels;
  expect(paths(panel, "bars").flatMap((d) => barEnds(d, panel))).toEqual(near([1, 0, -0.5, 0]));
  expect(paths(panel, "whisker").flatMap((d) => read(d, panel, "y"))).toEqual(near([0.5, 1.5, -1, 0.25]));
});

it.each([
  ["points", "dots"],
  ["curve", "line"],
])("takes the coordinates of %s from the last dimension", async (kind, role) => {
  const figure = { kind, x: "asset", reference: "diagonal" as const };
  const [panel] = (await draw(labelledArray({ asset: ["p", "q"], mean: ["u", "v"] }, [0.1, 0.4, 0.9, 0.6], { figure })))
    .panels;
  expect(read(paths(panel, role)[0], panel, "x")).toEqual(near([0.1, 0.9]));
  expect(read(paths(panel, role)[0], panel, "y")).toEqual(near([0.4, 0.6]));
  const [diagonal] = paths(panel, "reference");
  expect(read(diagonal, panel, "y")).toEqual(near(read(diagonal, panel, "x")));
  expect(texts(panel, "text").includes("q")).toBe(kind === "points");
});

it("traces the contours of a cone as circles, on an uneven and falling grid", async () => {
  const a = numberLabels(0, 60).map((i) => 2 * (i / 60) ** 1.3);
  const b = numberLabels(0, 50).map((i) => 1 - i / 25);
  const cone = arrayOf({ b, a }, (j, i) => -Math.hypot(a[i] - 1.2, b[j] + 0.1), {
    figure: { kind: "contour", x: "a", y: "b" },
  });
  const { root, panels } = await draw(cone);
  expect(texts(root, ".key text").at(-2)).toBe("−0.4 to −0.2");
  const ring = paths(panels[0], "contour").at(-2) ?? "";
  const ys = read(ring, panels[0], "y");
  expect(ys.length).toBeGreaterThan(20);
  expect(read(ring, panels[0], "x").map((x, i) => Math.hypot(x - 1.2, ys[i] + 0.1))).toEqual(near(ys.map(() => 0.4)));
});

it("makes a figure for each label of a third leftover dimension", async () => {
  const figures = await figuresOf(arrayOf({ regime: ["low", "Low"], horizon: [0, 1], a: [1, 2], b: [1, 2] }, wiggle));
  expect(figures.map(({ name, title }) => [name, title])).toEqual([
    ["array-regime-low", "Array: regime low"],
    ["array-regime-Low-2", "Array: regime Low"],
  ]);
});

it.each<Figure>([
  { kind: "pie", x: "horizon" },
  { kind: "line", x: "nowhere" },
  { kind: "line", x: "horizon", series: "nowhere" },
  { kind: "points", x: "horizon" },
  { kind: "contour", x: "horizon", y: "name" },
])("falls back to a table for the hint %j", async (figure) => {
  const html = await toHtml(
    resultWith({ arrays: { array: arrayOf({ horizon: [0, 1], name: [..."abc"] }, wiggle, { figure }) } }),
  );
  expect(html).toContain("<table");
  expect(html).not.toContain("<svg");
});
