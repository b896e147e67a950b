import { formatPeriod } from "@shockwise/core";
import { createRandom, drawStudentT } from "@shockwise/distributions";

export const namesOf = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, j) => `${prefix}${j + 1}`);

/**
 * A CSV that identifies every model. The y are a VAR with fat tails and volatility that differs by shock, by season and
 * over time. `p` is endogenous in `q` and `choice`, given the x, and the r are returns on the factor `x1`.
 */
export function sampleCsv(rows: number, variables: number): string {
  const random = createRandom(1);
  const names = [
    "date",
    "p",
    "q",
    "choice",
    ...["y", "x"].flatMap((prefix) => namesOf(prefix, variables)),
    ...namesOf("r", 8 * variables),
  ];
  let y = namesOf("y", variables).map(() => 0);
  let garch = 1;
  const lines = Array.from({ length: rows }, (_, t) => {
    const isLate = t >= rows / 2;
    const shocks = y.map((_, j) => drawStudentT(random, 6) * (isLate ? 1.7 ** j : 1) * (t % 12 === j ? 2 : 1));
    y = y.map((last, j) => 0.5 * last + shocks[j] + 0.3 * shocks[(j + 1) % variables]);
    const x = y.map(() => random.normal());
    const shared = random.normal();
    const error = shared * Math.sqrt(garch);
    garch = 0.05 + 0.1 * error * error + 0.85 * garch;
    const p = x.reduce((a, b) => a + b) / 2 + error * Math.exp(0.4 * x[0]);
    const q = 0.5 * p + 0.4 * shared + random.normal();
    const returns = namesOf("r", 8 * variables).map((_, i) => (0.5 + (i % 8) / 7) * x[0] + random.normal());
    return [formatPeriod("monthly", 12 * 1600 + t), p, q, Number(q > 0), ...y, ...x, ...returns].join(",");
  });
  return [names.join(","), ...lines].join("\n");
}
