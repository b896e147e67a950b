import { mean } from "@shockwise/distributions";
import { simulate } from "@shockwise/simulation";
import { describe, expect, it } from "vitest";
import plugin from "../src";

/** A statistic's average over the parameters. */
async function study(options) {
  const { summary } = (await simulate([plugin], "seasonal-bvar", { draws: 400, ...options })).arrays;
  const statistics = summary.labels[summary.dims[1]];
  return (name) => mean((summary.values as number[][]).map((row) => row[statistics.indexOf(name)]));
}

describe("the recovery study", () => {
  it.each(["fixed", "prior"])("covers a %s truth", async (truth) => {
    const average = await study({ truth, replications: 8 });
    expect(average("failureRate")).toBe(0);
    expect(average("coverage")).toBeGreaterThan(0.8);
  });

  it("warns when variances move in proportion, and not when they move apart", async () => {
    expect((await study({ design: "unidentified", replications: 3 }))("warningRate")).toBe(1);
    expect((await study({ replications: 3 }))("warningRate")).toBe(0);
  });
});
