import { type Frame, toFrame } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import { dot } from "@shockwise/linalg";

/** A persistent VAR with a dense impact matrix, and the true sign of each impact. */
export function simulatedVar(
  variables: readonly string[],
  rows: number,
): { frame: Frame; signOf(variable: number, shock: number): "+" | "-" } {
  const random = createRandom(3);
  const impact = variables.map((_, i) => variables.map((_, j) => random.normal() + (i === j ? 2 : 0)));
  const series = variables.map(() => [0]);
  for (let t = 1; t < rows; t++) {
    const shocks = variables.map(() => random.normal());
    for (const [i, values] of series.entries()) values.push(0.85 * values[t - 1] + dot(impact[i], shocks));
  }
  return {
    frame: toFrame(Object.fromEntries(variables.map((name, i) => [name, series[i]]))),
    signOf: (variable, shock) => (impact[variable][shock] > 0 ? "+" : "-"),
  };
}
