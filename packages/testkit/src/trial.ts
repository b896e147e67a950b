import {
  type Executor,
  type Frame,
  fit,
  parseOptions,
  parseResult,
  prepareJob,
  type Registry,
  type Result,
  schemaOf,
} from "@shockwise/core";
import { type Check, type Fault, runCheck } from "./check";
import { firstDifference, watch } from "./difference";

/** Runs a job as a worker would: on copies, and with no repetition able to count on an earlier one. */
const workerLike: Executor = {
  async run(job, { registry, consume }) {
    const outputAt = prepareJob(structuredClone(job), registry);
    const outputs: unknown[] = [];
    for (let i = job.count - 1; i >= 0; i--) outputs[i] = structuredClone(await outputAt(job.first + i));
    for (const [i, output] of outputs.entries()) consume(output, job.first + i);
  },
};

/** One fit, to be repeated with one thing changed. Each run gets its own copy of the data. */
export class Trial {
  /** How the runs so far changed what they were given. */
  readonly mutations: Fault[] = [];

  constructor(
    readonly registry: Registry,
    readonly estimator: string,
    readonly frame: Frame,
    readonly options: Record<string, unknown>,
  ) {}

  async run(change: { frame?: Frame; options?: object; executor?: Executor } = {}): Promise<Result> {
    // Without `reading`, the result's options are the estimator's alone.
    const frame = structuredClone({ ...(change.frame ?? this.frame), reading: undefined });
    const options = structuredClone({ ...this.options, ...change.options });
    const changes = watch({ data: frame, options }, "input");
    const result = await fit(this.registry, this.estimator, frame, options, { executor: change.executor });
    this.mutations.push(changes());
    return result;
  }
}

/** The first fit, which the other checks compare with. There is none if it failed. */
export async function checkResult(trial: Trial): Promise<{ check: Check; result?: Result }> {
  let result: Result | undefined;
  const check = await runCheck("result", async () => {
    result = await trial.run();
    const saved = parseResult(JSON.parse(JSON.stringify(result)));
    if (!saved.verdict) return "It has no verdict on whether the data identify the model.";
    // A result's options are promised to be a spec that repeats the fit.
    parseOptions(schemaOf(trial.registry.get("estimators", trial.estimator), trial.registry), saved.options);
    return undefined;
  });
  return { check, result };
}

const numbersOf = ({ parameters, statistics, tests, arrays }: Result): object => ({
  parameters,
  statistics,
  tests,
  arrays,
});

/** `isRandom` asks, too, that another seed gives other numbers. */
export async function checkRepeatability(trial: Trial, result: Result, isRandom = false): Promise<Check[]> {
  const seed = await runCheck("seed", async () => {
    const drift = firstDifference(result, await trial.run(), "result");
    if (drift) return `With the same seed, ${drift} Draw only from the stream that you are given.`;
    if (!isRandom) return undefined;
    const other = await trial.run({ options: { seed: Number(result.options.seed) + 1 } });
    return firstDifference(numbersOf(result), numbersOf(other), "") ? undefined : "Another seed changes nothing.";
  });
  if (seed.status === "failed") return [seed, { name: "tasks", status: "skipped", reason: "The fit does not repeat." }];
  const tasks = await runCheck("tasks", async () => {
    const drift = firstDifference(result, await trial.run({ executor: workerLike }), "result");
    return drift && `With tasks run on copies and in another order, ${drift}`;
  });
  return [seed, tasks];
}

export function checkInputs(mutations: readonly Fault[]): Promise<Check> {
  return runCheck("inputs", () => mutations.find((mutation) => mutation !== undefined));
}
