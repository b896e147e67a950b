import { type Columns, refitting, type Study } from "@shockwise/core";
import * as z from "zod";
import { drawRows } from "./model";

const options = z.strictObject({
  alpha: z
    .number()
    .min(-3)
    .max(3)
    .default(0.9)
    .describe("alpha21, the slope of the log variance; 0 identifies nothing"),
  observations: z.int().min(50).max(1_000_000).default(500).describe("The number of rows"),
  link: z.enum(["probit", "logit"]).default("probit").describe("The law of the choice's error, and the method"),
});

const [gamma1, rho, beta10, beta11, beta20, beta21] = [0.5, -0.6, 0.3, 0.4, 0.1, 0.2];

export const binaryChoiceStudy: Study<z.output<typeof options>, Columns> = {
  name: "binary-choice",
  summary: "A probit whose regressor is endogenous and heteroskedastic (Yang, Table 1)",
  options,
  replications: 500,
  design({ alpha, observations, link, level }, registry) {
    const rows: [symbol: string, name: string, truth: number][] = [
      ["gamma1", "y2", gamma1],
      ["rho", "rho", rho],
      ["beta10", "const", beta10],
      ["beta11", "x", beta11],
      ["beta20", "y2: const", beta20],
      ["beta21", "y2: x", beta21],
      ["alpha20", "y2 variance: const", 0],
      ["alpha21", "y2 variance: x", alpha],
    ];
    const model = { y: "y1", endogenous: "y2", exogenous: ["x"], method: link, level };
    const method = refitting(registry, "binary-choice", model, new Map(rows.map(([, name, truth]) => [name, truth])));
    return {
      generate(random) {
        const x = new Float64Array(observations).map(() => random.normal());
        const { choice, regressor } = drawRows(
          {
            choiceIndex: x.map((value) => beta10 + beta11 * value),
            regressorMean: x.map((value) => beta20 + beta21 * value),
            regressorLogVariance: x.map((value) => alpha * value),
            effect: gamma1,
            rho,
            isLogit: link === "logit",
          },
          random,
        );
        return { y1: choice, y2: regressor, x };
      },
      methods: [{ ...method, parameters: rows.map(([symbol]) => symbol) }],
    };
  },
};
