// Cumulated and scaled responses, and variance shares, are derived from each draw when they are wanted. Stored, they
// would take three times the memory.
import type { View } from "../../bands/drawn";
import type { ResponsePlan } from "./response-plan";

/** Responses [horizon, variable, shock], summed for the variables marked, and times the multiples that start at `multiples`. */
export function responseView(
  { variables, shockNames }: ResponsePlan,
  isCumulated: readonly boolean[],
  multiples?: number,
): View {
  const shocks = shockNames.length;
  const size = variables.length * shocks;
  return (table) => {
    const sums = Array.from({ length: size }, (_, cell) =>
      isCumulated[Math.floor(cell / shocks)] ? new Float64Array(table.count) : undefined,
    );
    const scaled = new Float64Array(table.count);
    return (cell) => {
      const own = table.cell(cell);
      const sum = sums[cell % size];
      if (sum) for (let r = 0; r < own.length; r++) sum[r] += own[r];
      const draws = sum ?? own;
      if (multiples === undefined) return draws;
      const factors = table.cell(multiples + (cell % shocks));
      for (let r = 0; r < draws.length; r++) scaled[r] = draws[r] * factors[r];
      return scaled;
    };
  };
}

/** Variance shares [step from 1, variable, shock], for shocks with the standard deviations that start at `deviations`. */
export function shareView(plan: ResponsePlan, deviations?: number): View {
  const { variables, shockNames, starts } = plan;
  const shocks = shockNames.length;
  return (table) => {
    const responseOf = responseView(plan, plan.isCumulated, deviations)(table);
    const squares = Array.from({ length: variables.length * shocks }, () => new Float64Array(table.count));
    const [total, share] = [new Float64Array(table.count), new Float64Array(table.count)];
    const advance = (firstCell: number): void => {
      total.fill(0);
      for (let cell = firstCell; cell < firstCell + shocks; cell++) {
        const square = squares[cell % squares.length];
        const draws = responseOf(cell);
        for (let r = 0; r < draws.length; r++) {
          square[r] += draws[r] * draws[r];
          total[r] += square[r];
        }
      }
      if (shocks < variables.length) total.set(table.cell(starts.totals + firstCell / shocks));
    };
    return (cell) => {
      if (cell % shocks === 0) advance(cell);
      const square = squares[cell % squares.length];
      for (let r = 0; r < share.length; r++) share[r] = square[r] / total[r];
      return share;
    };
  };
}
