import { chooseScheme, type Plugin, type SchemeChoice } from "@shockwise/core";
import { type AnalysisChoice, chooseAnalysis } from "@shockwise/structural";
import { type MaxShareOptions, maxShareScheme } from "./max-share.js";
import { type PeakOptions, peakAnalysis } from "./peak.js";
import { reweightedVar, reweightTask } from "./reweighted-var.js";

const plugin: Plugin = {
  name: "shockwise-plugin-max-share",
  version: "0.1.0",
  contract: 1,
  schemes: [maxShareScheme],
  analyses: [peakAnalysis],
  estimators: [reweightedVar],
  tasks: [reweightTask],
};
export default plugin;

/** For programs: `svar(data, { identify: maxShare({ target: "gap" }) })`. */
export function maxShare(options: MaxShareOptions): SchemeChoice {
  return chooseScheme(plugin, maxShareScheme.name, options);
}

/** For programs: `svar(data, { analyses: [peak({ within: 8 })] })`. */
export function peak(options: PeakOptions = {}): AnalysisChoice {
  return chooseAnalysis(plugin, peakAnalysis.name, options);
}
