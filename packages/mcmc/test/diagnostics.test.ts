import { createRandom, fillNormal, normalDensity } from "@shockwise/distributions";
import { describe, expect, it } from "vitest";
import { diagnose, exportDraws, posteriorFindings } from "../src";
import reference from "./reference/diagnostics.json";

describe("diagnose", () => {
  it.each(Object.entries(reference))("agrees with R's posterior on %s chains", (_, { chains, ...expected }) => {
    const found = diagnose(chains.map((chain) => Float64Array.from(chain)));
    for (const key of ["rhat", "ess", "essTail"] as const) expect(found[key] / expected[key]).toBeCloseTo(1, 9);
  });
});

describe("posteriorFindings", () => {
  const settings = { draws: 5000, burnIn: 100, thin: 1, chains: 2, level: 0.9 };
  const random = createRandom(1);
  const normal = (shift: number) => fillNormal(random, new Float64Array(5000)).map((value) => value + shift);
  const good = { name: "good", chains: [normal(0), normal(0)] };

  it("recovers a normal's quantiles and density, with no warning", () => {
    const { parameters, warnings, arrays } = posteriorFindings([good], settings);
    expect(warnings).toEqual([]);
    expect(parameters?.[0].upper).toBeCloseTo(1.645, 1);
    const [curve] = (arrays?.density.values ?? []) as number[][][];
    expect(Math.max(...curve.map(([x, density]) => Math.abs(density - normalDensity(x))))).toBeLessThan(0.03);
  });

  it("names the worst parameter", () => {
    const apart = { name: "apart", chains: [normal(0), normal(3)] };
    const [warning] = posteriorFindings([good, apart], settings).warnings ?? [];
    expect(warning.code).toBe("not-converged");
    expect(warning.message).toContain('1 of 2 parameters. The worst is "apart"');
  });

  it("warns of a chain that never moved", () => {
    const stuck = { name: "stuck", chains: [new Float64Array(5000), new Float64Array(5000)] };
    expect(posteriorFindings([good, stuck], settings).warnings?.[0].message).toContain('"stuck" never moved');
  });
});

it("exports one column a parameter, with names kept as text", async () => {
  let text = "";
  const saveDraws = (lines: Iterable<string>) => {
    text = [...lines].join("");
  };
  const trace = (name: string, value: number) => ({ name, chains: [Float64Array.of(value), Float64Array.of(-value)] });
  await exportDraws({ saveDraws }, () => [trace('a["x",y]', 0.1), trace("=b", 2)]);
  expect(text).toBe(`.chain,.iteration,"a[""x"",y]",'=b\n1,1,0.1,2\n2,1,-0.1,-2\n`);
});
