import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { labelledArray, numberLabels, parseResult } from "@shockwise/core";
import { describe, expect, it } from "vitest";
import { refusal } from "#testing";
import { plot, toFigures } from "../src";
import { toPdf, toPng } from "../src/images";
import { coordinates, near, parseFigure, paths, read, texts } from "./reading";
import { arrayOf, macroResult, quarters, responses, resultWith } from "./results";

const draw = async (...args) => parseFigure((await plot(...args)).svg);
const sample = { from: "1977Q1", to: "2019Q4", observations: 172 };
const withIrf = (irf, parts = {}) => resultWith({ sample, arrays: { irf }, ...parts });
const lines = (panel, ruler = panel) => paths(panel, "line").map((d) => read(d, ruler, "y"));
const trace = (array, r, s) => array.values.map((matrix) => matrix[r][s]);
const { irf } = macroResult.arrays;
const proxy = withIrf(responses(["gs1", "gap"], ["z"], [0.5, 0.25]));

describe("one result", () => {
  it("shows the chosen responses in order, in words and units", async () => {
    const options = {
      shocks: ["policy"],
      responses: ["gs1", "gap"],
      horizons: ["0:12"],
      labels: { gap: "Output gap" },
    };
    const { root, panels } = await draw({ ...macroResult, display: { units: { gs1: "Points" } } }, options);
    expect(panels.map((panel) => lines(panel))).toEqual([2, 0].map((r) => [near(trace(irf, r, 2).slice(0, 13))]));
    expect(texts(root, ".heading text")).toEqual(["gs1", "Output gap"]);
    expect(texts(root, "text")).toEqual(expect.arrayContaining(["policy shock", "Points", "Quarters after the shock"]));
    expect(texts(root, ".note text").join(" ")).toBe(`Weakly identified. ${macroResult.verdict.summary}`);
  });

  it("has the size asked for, and text of one size whatever that is", async () => {
    for (const width of [4, 9]) {
      const { root } = await draw(macroResult, { shocks: ["policy"], width, height: "127mm" });
      expect(["width", "height", "viewBox"].map((name) => root.getAttribute(name))).toEqual([
        `${72 * width}pt`,
        "360pt",
        `0 0 ${144 * width} 720`,
      ]);
    }
    expect(await refusal(plot(macroResult, { width: 1.5 }))).toContain("no room for 3 by 3 panels");
  });

  it("uses nothing but greys in print", async () => {
    for (const array of ["irf", "historical"]) {
      const { svg } = await plot(macroResult, { array, style: "print" });
      expect(svg.match(/#(?!(\w\w)\1\1"|fff")\w+"/g)).toBeNull();
    }
  });

  it("draws an outside series in its own panel, and shades the dates of a dummy", async () => {
    const date = quarters(12).slice(2);
    const data = { date, policy: date.map(() => 3), slump: date.map((_, t) => Number(t === 2 || t === 3)) };
    const options = { array: "shocks", dates: ["1977:1978"], overlay: ["policy=policy"], shade: "slump" };
    const { panels } = await draw(macroResult, options, data);
    expect(panels.map((panel) => lines(panel).length)).toEqual([1, 1, 2]);
    expect(lines(panels[2])[1]).toEqual(near([3, 3, 3, 3, 3, 3]));
    const xs = coordinates(paths(panels[0], "line")[0], "x");
    const [, left, right] = /^M([\d.]+),0H([\d.]+)V[\d.]+H[\d.]+Z$/.exec(paths(panels[0], "shade")[0]).map(Number);
    expect([left, right]).toEqual([expect.closeTo((xs[3] + xs[4]) / 2, 0), expect.closeTo((xs[5] + xs[6]) / 2, 0)]);
    const monthly = { date: ["1977-01", "1977-02"], slump: [0, 1] };
    expect(await refusal(plot(macroResult, { array: "shocks", shade: "slump" }, monthly))).toContain("are monthly");
  });

  it.each([
    [{ array: "fved" }, "fevd"],
    [{ shocks: ["polcy"] }, 'Did you mean "policy"'],
    [{ labels: { gapp: "Gap" } }, 'Did you mean "gap"'],
    [{ horizons: [30] }, "from 0 to 20"],
    [{ bands: [0.95] }, "no 95% band"],
    [{ array: "impact" }, "is a table"],
  ])("refuses %j", async (options, message) => {
    expect(await refusal(plot(macroResult, options))).toContain(message);
  });

  it("can be one that the first release stored", async () => {
    const stored = new URL("../../../tooling/packaging/stored/1/svar.result.json", import.meta.url);
    const result = parseResult(JSON.parse(readFileSync(stored, "utf8")));
    const [panel] = (await draw(result)).panels;
    expect(lines(panel)).toEqual([near(trace(result.arrays.irf, 0, 0))]);
  });
});

describe("several results", () => {
  const both = [
    { name: "Recursive", result: macroResult },
    { name: "Proxy", result: proxy },
  ];
  const options = { shocks: ["policy|z"], responses: ["gap", "gs1"] };
  const expected = [near(trace(irf, 0, 2)), near(trace(proxy.arrays.irf, 1, 0))];

  it("are matched by name, overlaid or in columns on one scale", async () => {
    const overlaid = await draw(both, options);
    expect(lines(overlaid.panels[0])).toEqual(expected);
    expect(texts(overlaid.root, ".note text")[0]).toMatch(/^Recursive: Weakly identified/);
    const { panels } = await draw(both, { ...options, arrange: "columns" });
    expect([lines(panels[0])[0], lines(panels[1], panels[0])[0]]).toEqual(expected);
  });

  it.each([
    [proxy, '"output|z"'],
    [withIrf(irf, { sample: { ...sample, from: "1977-01", to: "2019-12" } }), "quarters and the other in months"],
    [withIrf(irf, { options: { cumulate: ["gap"] } }), '"gap" is cumulated in only one'],
    [withIrf({ ...irf, bands: [{ ...irf.bands[0], level: 0.5 }] }), "share no level"],
    [resultWith({}), 'has no array "irf"'],
  ])("are refused with the reason (%#)", async (other, reason) => {
    expect(await refusal(plot([macroResult, other]))).toContain(reason);
  });
});

describe("the report's own figures", () => {
  const first = async (arrays, parts = {}) =>
    parseFigure((await toFigures(resultWith({ sample, arrays, ...parts })))[0].svg);
  const fan = (level) => ({ level, lower: [-level, -level], upper: [3 + level, 3 + level] });
  const path = (values) =>
    labelledArray({ step: [1, 2], variable: ["gap"] }, values, {
      bands: [0.5, 0.7, 0.9].map(fan),
      figure: { kind: "table", x: "step" },
    });

  it("set a scenario's fan against the plain forecast, by date", async () => {
    const { root, panels } = await first({ scenario: path([1, 2]), forecast: path([0.5, 0.25]) });
    expect(texts(root, ".x-ticks text")).toEqual(["2020Q1", "2020Q2"]);
    expect(lines(panels[0])).toEqual([near([0.5, 0.25]), near([1, 2])]);
    expect(paths(panels[0], "band")).toHaveLength(3);
  });

  it("run an unbounded band to the edge, and say so", async () => {
    const bands = [{ level: 0.9, lower: [0, -1], upper: [2, Number.NaN] }];
    const { root, panels } = await first({ robustIrf: labelledArray({ horizon: [0, 1] }, [1, 1], { bands }) });
    expect(coordinates(paths(panels[0], "band")[0], "y")[1]).toBe(0);
    expect(texts(root, ".note text").join(" ")).toContain("unbounded");
  });

  it("draw regimes as steps at their dates", async () => {
    const variance = labelledArray({ regime: [1, 2] }, [1, 2], { figure: { kind: "line", x: "regime" } });
    const [panel] = (await first({ variance }, { options: { breaks: ["2000"] } })).panels;
    const [d] = paths(panel, "line");
    const jump = read(d, panel, "y").findIndex((y) => y > 1.5);
    expect(read(d, panel, "x").slice(jump - 1, jump + 1)).toEqual(near([2000, 2000]));
  });

  it("give one shock a grid, and horizons in parts of a year", async () => {
    const one = arrayOf({ horizon: numberLabels(0, 48), response: [..."abcd"], shock: ["z"] }, (h) => h);
    const { panels } = await first({ one }, { sample: { ...sample, from: "1977-01", to: "2019-12" } });
    expect(new Set(panels.map((panel) => panel.getAttribute("transform").split(" ")[0])).size).toBe(2);
    expect(texts(panels[0], ".x-ticks text").slice(0, 3)).toEqual(["0", "6", "12"]);
  });
});

describe("images", () => {
  const figure = plot(proxy, { width: 4, height: 2, labels: { gap: "β" } });

  it("a PDF is one page of the figure's size, drawn to fill it, with its font embedded", async () => {
    const pdf = Buffer.from(await toPdf(await figure)).toString("latin1");
    expect(pdf).toContain("/MediaBox [0 0 288 144]");
    expect(pdf).toMatch(/FontFile2/);
    const streams = [...pdf.matchAll(/stream\n(.*?)\nendstream/gs)].map(([, bytes]) =>
      inflateSync(Buffer.from(bytes, "latin1")).toString(),
    );
    expect(streams.join()).toContain("0.5 0 0 0.5 0 0 cm");
  });

  it("a PNG has the pixels and the resolution asked for", async () => {
    const png = Buffer.from(await toPng(await figure, { dpi: 127 }));
    expect([png.readUInt32BE(16), png.readUInt32BE(20), png.readUInt32BE(png.indexOf("pHYs") + 4)]).toEqual([
      508, 254, 5000,
    ]);
  });

  it("a character that the font lacks is refused", async () => {
    expect(await refusal(toPdf(await plot(proxy, { labels: { gap: "中" } })))).toContain('no "中"');
  });
});
