import {
  chooseScheme,
  createRegistry,
  type Data,
  fit,
  type Plugin,
  type Result,
  type RunSettings,
  type SchemeChoice,
} from "@shockwise/core";
import { unpackAnalyses, type WithAnalysisChoices } from "@shockwise/structural";
import { varPlugin } from "./plugin";
import type { ProxyOptions } from "./schemes/proxy/scheme";
import type { RestrictionsOptions } from "./schemes/restrictions";
import type { ShortRunOptions } from "./schemes/short-run/scheme";
import type { SignOptions } from "./schemes/sign";
import type { SideBySideInput } from "./side-by-side/estimator";
import type { SvarInput } from "./svar/options";

export interface SvarOptions extends WithAnalysisChoices<SvarInput> {
  /** Such as `cholesky()`, which is the default, or `hcKml({ bandwidth: 8 })`. */
  identify?: SchemeChoice;
}

export interface SideBySideOptions extends SideBySideInput {
  /** The first must identify every shock. It names them, and the others are matched to it. */
  schemes: readonly SchemeChoice[];
}

/** A recursive ordering on impact, in the order of `variables`. */
export function cholesky(): SchemeChoice {
  return chooseScheme(varPlugin, "cholesky");
}

/** A recursive ordering of long-run cumulative effects. */
export function longRun(): SchemeChoice {
  return chooseScheme(varPlugin, "long-run");
}

/** Patterns of fixed and free cells in A u = B e. */
export function shortRun(options: ShortRunOptions): SchemeChoice {
  return chooseScheme(varPlugin, "short-run", options);
}

/** One shock, from an outside instrument. */
export function proxy(options: ProxyOptions): SchemeChoice {
  return chooseScheme(varPlugin, "proxy", options);
}

/** The set of models whose responses have given signs. */
export function sign(options: SignOptions): SchemeChoice {
  return chooseScheme(varPlugin, "sign", options);
}

/** The set of models that meet signs, zeros, bounds on ratios and, under `bvar`, what happened at given dates. */
export function restrictions(options: RestrictionsOptions): SchemeChoice {
  return chooseScheme(varPlugin, "restrictions", options);
}

/** From plain JavaScript, a scheme of this package may also come as a spec file writes it. */
function unpack(choice: SchemeChoice): { plugin: Plugin; options: unknown } {
  return { plugin: choice.plugin ?? varPlugin, options: choice.options ?? choice };
}

/**
 * Fits a VAR by least squares, identifies its shocks, and gives their effects with bootstrap bands.
 *
 * @param data A frame from `readData`, or columns by name.
 * @param options `variables` and `lags` are required. The scheme in `identify` is `cholesky()` unless given.
 * @param settings Where it runs, and where its progress and draws go. They change no number.
 * @returns A result with the verdict, and among its arrays `impact`, `irf`, `fevd`, `shocks` and `historical`.
 * @throws InputError when the data or an option cannot be used. Its message gives the remedy.
 * @example
 * const result = await svar(data, { variables: ["gap", "infl", "rate"], lags: 4 });
 * console.log(result.arrays.irf.values);
 */
export async function svar(data: Data, options: SvarOptions, settings?: RunSettings): Promise<Result> {
  const { plugin, options: identify } = unpack(options.identify ?? cholesky());
  const { plugins, options: spec } = unpackAnalyses(options);
  return fit(createRegistry([varPlugin, plugin, ...plugins]), "svar", data, { ...spec, identify }, settings);
}

/** Fits one VAR under several schemes, matches their shocks and overlays their responses. */
export async function sideBySide(data: Data, options: SideBySideOptions, settings?: RunSettings): Promise<Result> {
  const choices = (options.schemes ?? []).map(unpack);
  const registry = createRegistry([varPlugin, ...choices.map(({ plugin }) => plugin)]);
  return fit(
    registry,
    "side-by-side",
    data,
    { ...options, schemes: choices.map((choice) => choice.options) },
    settings,
  );
}
