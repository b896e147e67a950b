import { createRegistry, type Data, type Plugin, quote, type Result, toFrame } from "@shockwise/core";
import type { Analysis } from "@shockwise/structural";
import varPlugin from "@shockwise/var";
import { type Check, type Fault, requirePassed, runCheck } from "./check";
import { firstDifference, watch } from "./difference";
import { posteriorPlugin } from "./posterior-host";
import { checkRefusals } from "./refusals";
import { quickModel, sampleData } from "./sample-data";
import { checkInputs, checkRepeatability, checkResult, Trial } from "./trial";

/** What `checkAnalysis` runs an analysis on. */
export interface AnalysisCase {
  /** The analysis's own options. */
  options?: Record<string, unknown>;
  /** Changes to `options` that must each end in an `InputError`. */
  badOptions?: readonly Record<string, unknown>[];
  /** By default, 200 simulated rows of `y1`, `y2`, `y3` and `instrument`. */
  data?: Data;
  /** The VAR's `variables`, `lags` and `horizon`. By default, one lag of `y1`, `y2` and `y3`, whose shocks take their names. */
  model?: Record<string, unknown>;
}

/** The same analysis, with every draw inspected: other analyses read the same responses and shocks after it. */
function observed(analysis: Analysis, faults: Fault[]): Analysis {
  return {
    ...analysis,
    compute(draw, plan, into) {
      const { coefficients, impact, covariance } = draw.model;
      const shared = { coefficients, impact, covariance, plan, responses: draw.responses(20), shocks: draw.shocks() };
      const changes = watch(shared, "input");
      const rejection = analysis.compute(draw, plan, into);
      faults.push(changes());
      return rejection;
    },
  };
}

const findingsOf = ({ arrays, statistics, tests, parameters }: Result): object => ({
  arrays,
  statistics,
  tests,
  parameters,
});

/** The analysis must add something to the result, and no number that it adds may be undefined. */
async function addsNumbers(trial: Trial, result: Result): Promise<Fault> {
  const without = await trial.run({ options: { analyses: undefined } });
  if (!firstDifference(findingsOf(without), findingsOf(result), "")) return "It adds nothing to the result.";
  return result.warnings.find(({ code }) => code === "not-finite")?.message;
}

/** Checks one of a plugin's analyses under a bootstrap and a posterior, and throws a `ConformanceError` if any check fails. */
export async function checkAnalysis(plugin: Plugin, name: string, given: AnalysisCase = {}): Promise<Check[]> {
  const { options = {}, badOptions = [], data = sampleData() } = given;
  const analysis = createRegistry([plugin]).get("analyses", name) as Analysis;
  const faults: Fault[] = [];
  const registry = createRegistry([varPlugin, posteriorPlugin, { ...plugin, analyses: [observed(analysis, faults)] }]);
  const { bootstrap, ...model } = { ...quickModel, ...given.model, analyses: { [name]: options } };
  const trial = new Trial(registry, "svar", toFrame(data), { ...model, bootstrap });
  const posterior = new Trial(registry, "test-posterior", trial.frame, model);

  const subject = `The analysis ${quote(name)}`;
  const { check, result } = await checkResult(trial);
  if (!result) return requirePassed(subject, [check]);
  const checks: Check[] = [
    await runCheck("result", () => addsNumbers(trial, result)),
    await runCheck("posterior", async () => addsNumbers(posterior, await posterior.run())),
    ...(await checkRepeatability(trial, result)),
    await checkInputs([...trial.mutations, ...faults]),
  ];
  const fitWith = (bad: object): Promise<Result> =>
    trial.run({ options: { analyses: { [name]: { ...options, ...bad } } } });
  checks.push(await checkRefusals({ owner: analysis, registry, good: options, bad: badOptions, fitWith }));
  return requirePassed(subject, checks);
}
