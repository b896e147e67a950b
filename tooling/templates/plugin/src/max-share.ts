import { columnOption, quote, type Scheme } from "@shockwise/core";
import { column, fromColumns, fromRows, gram, multiply, scale, symmetricEigen } from "@shockwise/linalg";
import { covarianceFactor, impulseResponses, locateVariable } from "@shockwise/structural";
import * as z from "zod";

const options = z.strictObject({
  target: columnOption().describe("The variable whose forecast error variance the shock explains"),
  steps: z.int().min(1).max(400).default(20).describe("How many steps ahead that forecast is"),
});

export type MaxShareOptions = z.input<typeof options>;

export const maxShareScheme: Scheme<z.output<typeof options>, { shares: number[] }> = {
  name: "max-share",
  summary: "The one shock that explains most of a variable's forecast error variance",
  options,
  needs: "moments",
  reproducesCovariance: true,
  shockNames: () => ["max-share"],

  identify(model, { target, steps }) {
    const row = locateVariable(model.variables, target, "identify.target");

    // With R the target's responses to the recursive shocks, their unit combination q explains q'R'Rq.
    const factor = covarianceFactor(model);
    const all = impulseResponses(model, factor, steps - 1);
    const n = model.variables.length;
    const responsesAt = (horizon: number): Float64Array => all.subarray((horizon * n + row) * n).slice(0, n);
    const own = fromRows(Array.from({ length: steps }, (_, horizon) => responsesAt(horizon)));
    const { values, vectors } = symmetricEigen(gram(own));
    const best = fromColumns([column(vectors, values.indexOf(Math.max(...values)))]);

    const sum = (numbers: Float64Array): number => numbers.reduce((total, value) => total + value, 0);
    const sign = sum(multiply(own, best).data) < 0 ? -1 : 1;
    const shares = Array.from(values, (value) => value / sum(values)).sort((a, b) => b - a);
    return { impact: scale(multiply(factor, best), sign), details: { shares } };
  },

  assess(_, { details }, { target }) {
    const [share, nextShare = 0] = details?.shares ?? [];
    const summary = `The shock is defined as the one that explains most of ${quote(target)}. It may mix several causes.`;
    // A rule of thumb: where two shocks explain nearly as much, sampling error decides between them.
    const isClose = nextShare > share / 2;
    return {
      statistics: { share, nextShare },
      verdict: isClose
        ? { status: "weak", summary: "Another shock explains nearly as much." }
        : { status: "assumed", summary },
    };
  },
};
