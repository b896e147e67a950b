import type { Outcome, Task } from "@shockwise/core";
import { designOf, type Plan, type Source } from "./plan";

/** Each row's numbers in a replication: its error, whether it covered, whether it warned, then a p-value for each test. */
export const [errorAt, coversAt, warnedAt, firstTestAt] = [0, 1, 2, 3];

export const widthOf = ({ tests }: Pick<Plan, "tests">): number => firstTestAt + tests.length;

export interface Replication {
  /** By row. NaN for what is unknown, and for the error of a method that failed. */
  values: Float64Array;
  /** Why a row failed, by its index. */
  failures: [row: number, reason: string][];
}

function encode({ estimate, truth, covers, warned, pValues }: Outcome, tests: readonly string[]): number[] {
  return [estimate - truth, Number(covers), Number(warned), ...tests.map((test) => pValues?.[test] ?? Number.NaN)];
}

export const replicationTask: Task<{ source: Source } & Pick<Plan, "rows" | "tests">, Replication> = {
  name: "simulation/replication",
  prepare({ source, rows, tests }, registry) {
    const design = designOf(source, registry);
    const width = widthOf({ tests });
    const wanted = design.methods
      .map((method) => ({ method, places: (method.parameters ?? [method.name]).map((row) => rows.indexOf(row)) }))
      .filter(({ places }) => places.some((row) => row >= 0));

    return async (_, random) => {
      const sample = design.generate(random.split("sample"));
      const replication: Replication = { values: new Float64Array(rows.length * width).fill(Number.NaN), failures: [] };
      for (const { method, places } of wanted) {
        let outcomes: readonly Outcome[] = [];
        let reason = "The estimate was not finite.";
        try {
          // A stream for each method, so that leaving one out changes no other.
          outcomes = [await method.run(sample, random.split(method.name))].flat();
        } catch (error) {
          reason = error instanceof Error ? error.message : String(error);
        }
        places.forEach((row, k) => {
          if (row < 0) return;
          if (Number.isFinite(outcomes[k]?.estimate)) replication.values.set(encode(outcomes[k], tests), row * width);
          else replication.failures.push([row, reason]);
        });
      }
      return replication;
    };
  },
};
