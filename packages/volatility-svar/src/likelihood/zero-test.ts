import { chiSquaredTest, type Findings, InputError, labelledArray, type ReducedForm } from "@shockwise/core";
import { fromRows, type Matrix, zeros } from "@shockwise/linalg";
import { bestAssignment } from "@shockwise/structural";
import * as z from "zod";
import { inUserUnits, type Setup } from "./fit";
import { type Maximum, maximise, reorder } from "./maximise";

export const restrictionsOption = z
  .union([z.literal("recursive"), z.array(z.array(z.literal([0, 1])))])
  .optional()
  .describe("Zeros in the impact matrix to test: recursive, or a matrix with 1 where free and 0 where zero");

type Restrictions = NonNullable<z.output<typeof restrictionsOption>>;

const place = { option: "identify.restrictions" };

function freeCells(restrictions: Restrictions, n: number): Matrix {
  const indices = [...Array(n).keys()];
  const rows = restrictions === "recursive" ? indices.map((i) => indices.map((j) => Number(j <= i))) : restrictions;
  if (rows.length !== n || rows.some((row) => row.length !== n)) {
    throw new InputError(
      `The restrictions are not ${n} by ${n}.`,
      "Give a row for each variable and a column for each shock.",
      place,
    );
  }
  const free = fromRows(rows);
  if (!free.data.includes(0))
    throw new InputError("The restrictions have no zero to test.", "Write 0 in a cell.", place);
  if (bestAssignment(free).every((j, i) => rows[i][j] === 1)) return free;
  throw new InputError(
    "These zeros make the impact matrix singular.",
    "Leave each shock a different variable to move.",
    place,
  );
}

/** The estimate's shocks in the order that best fits the zeros, and that order with each pair swapped. */
function ordersToTry({ impact }: Maximum, free: Matrix): number[][] {
  const n = impact.rows;
  const shares = zeros(n, n);
  for (let j = 0; j < n; j++) {
    for (let shock = 0; shock < n; shock++) {
      const squares = (weight: (i: number) => number): number =>
        [...Array(n).keys()].reduce((sum, i) => sum + weight(i) * impact.data[i * n + shock] ** 2, 0);
      shares.data[j * n + shock] = squares((i) => free.data[i * n + j]) / squares(() => 1);
    }
  }
  const best = bestAssignment(shares);
  return [best, ...best.flatMap((_, i) => best.slice(0, i).map((_, j) => best.with(i, best[j]).with(j, best[i])))];
}

/** The likelihood-ratio test of zeros in the impact matrix. The shocks have no order, so the best of several is taken. */
export function testZeros(
  model: ReducedForm,
  setup: Setup,
  estimate: Maximum,
  restrictions: Restrictions,
  isIdentified: boolean,
): Findings {
  const n = model.variables.length;
  const { rows } = setup.residuals;
  const free = freeCells(restrictions, n);
  const restricted = maximise(
    setup.variances,
    rows,
    ordersToTry(estimate, free).map((order) => reorder(estimate, order)),
    free,
  );
  const note = isIdentified
    ? "It assumes that the shocks are normal given their variances."
    : "The shocks are not all identified, so it has fewer degrees of freedom than shown and rejects too seldom.";
  const name = {
    name: "over-identification",
    hypothesis: "the impact matrix has those zeros, for some order of the shocks",
    note,
  };
  const { data } = inUserUnits(setup, restricted.impact);
  const signOf = (shock: number): number => Math.sign(data[shock * (n + 1)]) || 1;
  const restrictedImpact = labelledArray(
    { variable: model.variables, column: model.variables.map((_, j) => j + 1) },
    data.map((value, cell) => value * signOf(cell % n)),
    { title: "Impact matrix with the zeros imposed" },
  );
  const unfinished = {
    code: "not-converged",
    message: "The fit with the zeros imposed did not converge, so their test may reject too often.",
  };
  return {
    tests: [
      chiSquaredTest(
        name,
        Math.max(0, 2 * rows * (restricted.loss - estimate.loss)),
        free.data.filter((cell) => cell === 0).length,
      ),
    ],
    arrays: { restrictedImpact },
    warnings: restricted.converged ? [] : [unfinished],
  };
}
