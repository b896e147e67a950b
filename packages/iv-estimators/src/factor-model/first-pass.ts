import { isKClass } from "../common/k-class";
import { emptyFirstPass, type FirstPass, regressAssets } from "./asset-regressions";
import { jointGmm } from "./joint-gmm";
import { kClassInstruments } from "./k-class-instruments";
import type { FactorModelSettings } from "./options";
import type { CentredPanel } from "./panel";
import { fixedInstruments, oliveInstruments } from "./portfolios";
import { twoStepInstruments } from "./two-step-gmm";

export type FirstPassMethod = Pick<FactorModelSettings, "method" | "fuller">;

export function needsBalance(method: FirstPassMethod["method"]): boolean {
  return isKClass(method) || method === "joint-gmm";
}

/** The assets whose betas could not be estimated. */
export function failedAssets({ betas }: FirstPass): number[] {
  return Array.from({ length: betas.rows }, (_, i) => i).filter((i) => !Number.isFinite(betas.data[i * betas.cols]));
}

export function firstPass(panel: CentredPanel, { method, fuller }: FirstPassMethod): FirstPass {
  const failure = (): FirstPass => emptyFirstPass(panel.returns.rows, panel.factors.cols);
  if (method === "ols") return regressAssets(panel, fixedInstruments(panel.factors));
  if (isKClass(method)) {
    const instruments = kClassInstruments(panel, method, fuller);
    return instruments ? regressAssets(panel, instruments) : failure();
  }
  const olive = regressAssets(panel, oliveInstruments(panel));
  if (method === "olive" || failedAssets(olive).length > 0) return olive;
  if (method === "joint-gmm") return jointGmm(panel, olive) ?? failure();
  const instruments = twoStepInstruments(panel, olive);
  return instruments ? regressAssets(panel, instruments) : failure();
}
