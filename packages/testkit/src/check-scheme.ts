import { createRegistry, type Data, type Plugin, quote, type Result, type Scheme, toFrame } from "@shockwise/core";
import varPlugin from "@shockwise/var";
import { type Check, type Fault, requirePassed, runCheck } from "./check";
import { covarianceFault } from "./covariance";
import { firstDifference, watch } from "./difference";
import { checkRefusals } from "./refusals";
import { quickModel, sampleData } from "./sample-data";
import { checkInputs, checkRepeatability, checkResult, Trial } from "./trial";
import { factorAt, inOtherUnits } from "./units";

export interface SchemeCase {
  /** The scheme's own options. */
  options?: Record<string, unknown>;
  /** Changes to `options` that must each end in an `InputError`. */
  badOptions?: readonly Record<string, unknown>[];
  /** By default, 200 simulated rows of `y1`, `y2`, `y3` and `instrument`. */
  data?: Data;
  /** Options of `svar`. By default, one lag of `y1`, `y2` and `y3`. */
  model?: Record<string, unknown>;
  /** For the check of units; 1e-6 by default. */
  tolerance?: number;
}

interface Faults {
  covariance: Fault[];
  inputs: Fault[];
}

/** The same scheme, with every call inspected: those of the bootstrap too. */
function observed(scheme: Scheme, faults: Faults): Scheme {
  const { assess, resampling } = scheme;
  return {
    ...scheme,
    identify(model, options, context) {
      const changes = watch({ model, options, estimate: context.estimate }, "input");
      const estimate = scheme.identify(model, options, context);
      faults.inputs.push(changes());
      if (scheme.reproducesCovariance) faults.covariance.push(covarianceFault(scheme, model, estimate));
      return estimate;
    },
    resampling:
      resampling &&
      ((model, estimate, options) => {
        const changes = watch({ model, estimate, options }, "input");
        const plan = resampling.call(scheme, model, estimate, options);
        faults.inputs.push(changes());
        return plan;
      }),
    assess:
      assess &&
      (async (model, estimate, options, context) => {
        const changes = watch({ model, estimate, options }, "input");
        const findings = await assess.call(scheme, model, estimate, options, context);
        faults.inputs.push(changes());
        return findings;
      }),
  };
}

/** Each variable's row of the impact matrix must change with its units, and with nothing else. */
function checkUnits(trial: Trial, result: Result, tolerance: number): Promise<Check> {
  return runCheck("units", async () => {
    const frame = inOtherUnits(trial.frame, trial.options.variables as string[]);
    const other = await trial.run({ frame });
    const [before, after] = [result, other].map(({ arrays }) => arrays.impact.values as number[][]);
    const relative = (impact: number[][], factor: (i: number) => number): number[][] =>
      impact.map((row, i) => row.map((effect) => effect / factor(i) / (Math.hypot(...before[i]) || 1)));
    const drift =
      firstDifference(
        relative(before, () => 1),
        relative(after, factorAt),
        "the scaled impact",
        tolerance,
      ) ?? firstDifference(result.verdict?.status, other.verdict?.status, "the verdict");
    return drift && `In other units, ${drift}`;
  });
}

/** Checks one of a plugin's schemes inside `svar`, and throws a `ConformanceError` if any check fails. */
export async function checkScheme(plugin: Plugin, name: string, given: SchemeCase = {}): Promise<Check[]> {
  const { options = {}, badOptions = [], data = sampleData(), tolerance = 1e-6 } = given;
  const scheme = createRegistry([plugin]).get("schemes", name);
  const faults: Faults = { covariance: [], inputs: [] };
  const host = plugin.name === varPlugin.name ? [] : [varPlugin];
  const registry = createRegistry([...host, { ...plugin, schemes: [observed(scheme, faults)] }]);
  const identify = { ...options, scheme: name };
  const trial = new Trial(registry, "svar", toFrame(data), { ...quickModel, ...given.model, identify });

  const subject = `The scheme ${quote(name)}`;
  const { check, result } = await checkResult(trial);
  if (!result) return requirePassed(subject, [check]);
  const checks: Check[] = [
    check,
    scheme.reproducesCovariance
      ? await runCheck("covariance", () => faults.covariance.find((fault) => fault !== undefined))
      : { name: "covariance", status: "skipped", reason: "The scheme does not set reproducesCovariance." },
    await checkUnits(trial, result, tolerance),
    ...(await checkRepeatability(trial, result)),
    await checkInputs([...trial.mutations, ...faults.inputs]),
  ];
  const fitWith = (bad: object): Promise<Result> => trial.run({ options: { identify: { ...identify, ...bad } } });
  checks.push(await checkRefusals({ owner: scheme, registry, good: options, bad: badOptions, fitWith }));
  return requirePassed(subject, checks);
}
