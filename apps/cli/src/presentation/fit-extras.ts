import { describeOptions, InputError, type OptionField, parseOptions, type Result } from "@shockwise/core";
import { type VaryOptions, varyOptions } from "@shockwise/core/variants";
import { displayOptions } from "@shockwise/report";
import { type Command, Option } from "commander";
import { collect, declarePairs } from "./pairs";
import { parseVaryFlag } from "./vary-flag";

type Options = Record<string, unknown>;

export interface Extras {
  /** What is left for the data and the estimator. */
  spec: Options;
  display: Result["display"];
  /** Undefined for a single fit. */
  variation?: VaryOptions;
}

const varyHelp =
  "Also fit these alternatives of an option, as in lags=2,4,6. Part lists with a semicolon, and write none to leave the option out. May be repeated";

/** Gives `fit` the flags for labels and for a robustness check, apart from any that the estimator's own options take. */
export function declareExtras(
  command: Command,
  own: readonly OptionField[],
): { take(given: Options, fields: readonly OptionField[]): Extras } {
  const isFree = (key: string): boolean => !own.some(({ path }) => path[0] === key);
  const displayFields = describeOptions(displayOptions).filter(({ path }) => isFree(path[0]));
  const withPairs = declarePairs(command, displayFields, "Figures and tables:");
  const varyKeys = Object.keys(varyOptions.shape).every(isFree) ? Object.keys(varyOptions.shape) : [];
  const flags = [
    new Option("--vary <option=a,b,...>", varyHelp).argParser(collect),
    new Option("--all-combinations", varyOptions.shape.allCombinations.description),
    new Option("--common-sample", varyOptions.shape.commonSample.description),
  ];
  if (varyKeys.length > 0) for (const flag of flags) command.addOption(flag.helpGroup("Robustness:"));

  return {
    take(given, fields) {
      const entries = Object.entries(withPairs(given));
      const displayKeys = displayFields.map(({ path }) => path[0]);
      const only = (keys: readonly string[]): Options =>
        Object.fromEntries(entries.filter(([key]) => keys.includes(key)));
      const spec = Object.fromEntries(entries.filter(([key]) => ![...displayKeys, ...varyKeys].includes(key)));
      const display = parseOptions(displayOptions, only(displayKeys));
      if (varyKeys.length === 0) return { spec, display };

      const inSpec = parseOptions(varyOptions, only(varyKeys));
      const {
        vary: texts = [],
        allCombinations = inSpec.allCombinations,
        commonSample = inSpec.commonSample,
      } = command.opts();
      const flagged = new Map<string, unknown[]>();
      for (const [path, list] of (texts as string[]).map((text) => parseVaryFlag(text, fields)))
        flagged.set(path, [...(flagged.get(path) ?? []), ...list]);
      const vary = { ...inSpec.vary, ...Object.fromEntries(flagged) };
      if (Object.keys(vary).length > 0 || inSpec.variants)
        return { spec, display, variation: { vary, variants: inSpec.variants, allCombinations, commonSample } };
      if (!allCombinations && !commonSample) return { spec, display };
      throw new InputError(
        "--all-combinations and --common-sample are for several fits, and nothing is varied.",
        "Add --vary, as in --vary lags=2,4,6.",
      );
    },
  };
}
