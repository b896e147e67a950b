import { mean } from "@shockwise/distributions";
import markovSvar from "@shockwise/markov-svar";
import seasonalBvar from "@shockwise/seasonal-bvar";
import { simulate } from "@shockwise/simulation";
import stvar from "@shockwise/stvar";
import { describe, expect, it } from "vitest";

describe.each([
  ["markov-svar", { draws: 400 }],
  ["seasonal-bvar", { draws: 400 }],
  ["stvar", { draws: 250, observations: 200 }],
])("the recovery study of %s", (name, sizes) => {
  /** A statistic's average over the parameters. */
  async function study(options) {
    const { summary } = (await simulate([markovSvar, seasonalBvar, stvar], name, { ...sizes, ...options })).arrays;
    const statistics = summary.labels[summary.dims[1]];
    return (statistic) => mean((summary.values as number[][]).map((row) => row[statistics.indexOf(statistic)]));
  }

  it.each(["fixed", "prior"])("covers a %s truth in the strong design", async (truth) => {
    const average = await study({ truth, replications: name === "stvar" ? 10 : 8 });
    expect(average("failureRate")).toBe(0);
    expect(average("coverage")).toBeGreaterThan(0.8);
    if (truth === "fixed") expect(average("warningRate")).toBe(0);
  });

  it("warns in the unidentified design", async () => {
    expect((await study({ design: "unidentified", replications: 3 }))("warningRate")).toBe(1);
  });
});
