import { type Findings, fTest, quote } from "@shockwise/core";
import { correlation } from "@shockwise/distributions";
import { block, column, selectColumns } from "@shockwise/linalg";
import { orthonormalise } from "@shockwise/linalg/internal";
import { type EffectiveF, effectiveF } from "../common/effective-f";
import { type CentredPanel, dateCounts, dateTotals, shiftedReturns } from "./panel";
import type { Judgement } from "./projection-faults";
import type { Pricing } from "./second-pass";

/** Below this F, the bias of IV may pass a tenth of the bias of OLS. */
const strongF = 10;

/** With a constant in the second pass, only what sets an asset apart from the average asset identifies the premia. */
function betaSpread(panel: CentredPanel, priced: number[], df: number): EffectiveF {
  const { factors, returns } = panel;
  const counts = dateCounts(panel);
  const average = dateTotals(returns).map((total, t) => total / counts[t]);
  const unpriced = Array.from({ length: factors.cols }, (_, j) => j).filter((j) => !priced.includes(j));
  const basis = orthonormalise(selectColumns(factors, [...unpriced, ...priced]));
  const relative = shiftedReturns(panel, new Float64Array(returns.rows), average);
  return effectiveF(relative, block(basis, 0, basis.rows, unpriced.length, basis.cols), df);
}

/** `own` is what the method of the first pass adds to the checks that all share. */
export function factorVerdict(
  panel: CentredPanel,
  names: string[],
  { priced, zeroBetaRate }: Pricing,
  own: Judgement,
): Findings {
  const { returns, factors } = panel;
  const df = factors.rows - factors.cols - Number(panel.intercept);
  const nearest = ({ weakest }: EffectiveF): string => {
    const closeness = names.map((_, j) => Math.abs(correlation(weakest, column(factors, j))));
    return quote(names[Math.max(0, closeness.indexOf(Math.max(...closeness)))]);
  };
  const strength = effectiveF(returns, orthonormalise(factors), df);
  const tests = [
    fTest({ name: "effective-f", hypothesis: "Some combination of the factors moves no asset" }, strength),
  ];
  const evidence = [`The effective F is ${strength.statistic.toFixed(1)}; the rule of thumb asks for ${strongF}.`];
  const faults: Judgement["faults"] = [];
  if (!(strength.statistic >= strongF))
    faults.push({ text: `The returns say too little about ${nearest(strength)}`, value: strength.statistic });

  if (zeroBetaRate) {
    const spread = betaSpread(panel, priced, df);
    const test = fTest(
      { name: "beta-spread", hypothesis: "Some combination of the betas is the same for every asset" },
      spread,
    );
    tests.push(test);
    evidence.push(`The same F for the differences between assets' betas is ${spread.statistic.toFixed(1)}.`);
    // One over this F is the share of the betas' spread that is noise, and so about the premium's bias toward zero.
    if (!(spread.statistic >= strongF)) {
      faults.push({
        text: `The betas on ${nearest(spread)} differ too little to tell its premium from the constant`,
        value: spread.statistic,
      });
    }
  }
  evidence.push(...own.evidence);
  faults.push(...own.faults);
  if (faults.length === 0) {
    const summary = "Every factor moves the returns, and the betas differ enough to identify the premia.";
    return { tests, verdict: { status: "identified", summary, evidence } };
  }
  const [{ text, value, remedy = "Leave out that factor, or add dates, or assets that respond to it differently." }] =
    faults;
  const summary = `${text}, so the premia, their standard errors and the R-squared may mislead.`;
  return {
    tests,
    verdict: { status: "weak", summary, evidence },
    warnings: [{ code: "weak-identification", message: summary, remedy, value }],
  };
}
