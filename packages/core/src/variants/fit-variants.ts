import { type Data, type Frame, toFrame } from "../frame/frame";
import { describeOptions, type OptionField } from "../options/describe";
import { parseOptions } from "../options/parse";
import { schemaOf } from "../plugin/plugin";
import { createRegistry, type Registry } from "../plugin/registry";
import type { Result } from "../result/schema";
import { fit } from "../run";
import { createContext, type RunSettings } from "../tasks/context";
import { isGroup, type Options } from "./change-options";
import { commonSpan, type Fitted, sampleWarnings } from "./common-sample";
import { forMatching } from "./match-shocks";
import { planVariants, type VaryOptions, varyOptions } from "./plan";
import { summarise } from "./summarise";
import { type Attempt, failureOf, type Request, variantsPlugin, variantTask } from "./task";

/** Data that depend on options, which can then be varied too. */
export interface LoadData {
  /** The options that `load` takes for itself. */
  fields: readonly OptionField[];
  /** The data for a whole spec. It is called once for each different set of those options, the baseline's first. */
  load(spec: Record<string, unknown>): Promise<Frame>;
}

/** A choice of lags that follows the sample may move its start again. */
const mostAlignments = 3;

const sortedKeys = (_: string, value: unknown): unknown =>
  isGroup(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/**
 * Fits a baseline and its variants, and returns one result. Its arrays have the leading dimension `variant`, with
 * shocks matched to the baseline's, and `robustness` records each fit. A variant that fails is reported there.
 *
 * @param given - The estimator's options, which are the baseline, with those of `varyOptions` beside them.
 * @throws An `InputError` if an option to vary is unknown, or if the baseline cannot be fitted.
 * @example `await fitVariants(registry, "svar", data, { variables, lags: 4, vary: { lags: [2, 6] } })`
 */
export async function fitVariants(
  registry: Registry,
  estimator: string,
  data: Data | LoadData,
  given: VaryOptions & Record<string, unknown>,
  { executor, signal, onProgress }: Pick<RunSettings, "executor" | "signal" | "onProgress"> = {},
): Promise<Result> {
  const { vary, variants: named, allCombinations, commonSample, ...spec } = given;
  const settings = parseOptions(varyOptions, { vary, variants: named, allCombinations, commonSample });
  const schema = schemaOf(registry.get("estimators", estimator), registry);
  const source =
    "load" in data && typeof data.load === "function"
      ? (data as LoadData)
      : { fields: [], load: async () => toFrame(data as Data) };
  const part = (whole: Options, forData: boolean): Options =>
    Object.fromEntries(
      Object.entries(whole).filter(([key]) => forData === source.fields.some(({ path }) => path[0] === key)),
    );
  const identity = (whole: Options): string =>
    JSON.stringify([part(whole, true), schema.safeParse(part(whole, false)).data ?? part(whole, false)], sortedKeys);
  const plan = planVariants(spec, settings, [...describeOptions(schema), ...source.fields], identity);

  const frames = new Map<string, Frame>();
  const requests: Request[] = [];
  const attempts: Attempt[] = [];
  for (const i of new Set([plan.baseline, ...plan.variants.keys()])) {
    const variant = plan.variants[i];
    const key = JSON.stringify(part(variant.spec, true), sortedKeys);
    try {
      const frame = frames.get(key) ?? (await source.load(variant.spec));
      frames.set(key, frame);
      requests[i] = { frame, options: part(variant.spec, false) };
    } catch (error) {
      if (i === plan.baseline) throw error;
      attempts[i] = failureOf(error);
    }
  }

  const run = { executor, signal, onProgress };
  const context = createContext(createRegistry([...registry.plugins, variantsPlugin]), run);
  /** The baseline goes first and alone, since without it the others are of no use. */
  const fitEach = async (places: readonly number[]): Promise<void> => {
    const { frame, options } = requests[plan.baseline];
    if (places.includes(plan.baseline))
      attempts[plan.baseline] = { result: await fit(registry, estimator, frame, options, run) };
    const others = places.filter((i) => i !== plan.baseline);
    const input = {
      estimator,
      baseline: forMatching(attempts[plan.baseline].result as Result),
      requests: others.map((i) => requests[i]),
    };
    await context.repeat(variantTask, { input, count: others.length, seed: 0, label: "Variants" }, (attempt, index) => {
      attempts[others[index]] = attempt;
    });
  };
  const fitted = (): (Fitted & { place: number })[] =>
    plan.variants.flatMap(({ name, spec: { from, to } }, place) => {
      const { result } = attempts[place];
      return result ? [{ ...requests[place], name, result, place, span: { from, to } }] : [];
    });

  await fitEach([...plan.variants.keys()].filter((i) => !attempts[i]));
  for (let round = 0; settings.commonSample && round < mostAlignments; round++) {
    const moves = fitted().flatMap((one, _, all) => {
      const span = commonSpan(one, all, round > 0);
      return span ? [{ ...one, options: { ...one.options, ...span } }] : [];
    });
    for (const { place, frame, options } of moves) requests[place] = { frame, options };
    await fitEach(moves.map(({ place }) => place));
  }

  const [baseline] = fitted().filter(({ place }) => place === plan.baseline);
  const result = summarise(plan.variants, attempts, baseline.result);
  const base = plan.variants[plan.baseline].spec;
  // Options that the baseline settled from its own data must not bind the variants when the check is repeated.
  const options = {
    ...(parseOptions(schema, part(base, false)) as Options),
    ...baseline.frame.reading?.options,
    ...settings,
  };
  return {
    ...result,
    options: JSON.parse(JSON.stringify(options)),
    warnings: [...result.warnings, ...sampleWarnings(baseline, fitted(), settings.commonSample)],
  };
}
