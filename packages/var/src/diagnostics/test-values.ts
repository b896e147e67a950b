import type { Test } from "@shockwise/core";
import { chiSquaredSurvival, fSurvival } from "@shockwise/distributions";

export type TestName = Pick<Test, "name" | "subject" | "hypothesis" | "note">;

export function chiSquaredTest(name: TestName, statistic: number, df: number): Test {
  return { ...name, statistic, distribution: "chi-squared", df: [df], pValue: chiSquaredSurvival(statistic, df) };
}

export function fTest(name: TestName, statistic: number, df1: number, df2: number): Test {
  return { ...name, statistic, distribution: "F", df: [df1, df2], pValue: fSurvival(statistic, df1, df2) };
}
