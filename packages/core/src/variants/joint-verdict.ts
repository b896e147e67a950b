import type { Verdict } from "../result/schema";

/** The verdict on several fits that are shown together, which is that of the least secure. The evidence gives that of each. */
export function jointVerdict(fits: readonly { name: string; verdict?: Verdict }[]): Verdict | undefined {
  const judged = fits.filter(({ verdict }) => verdict);
  if (judged.length === 0) return undefined;
  const having = (status: Verdict["status"]): string[] =>
    judged.filter(({ verdict }) => verdict?.status === status).map(({ name }) => name);
  const [weak, assumed, identified] = [having("weak"), having("assumed"), having("identified")];
  const list = (names: string[]): string => (names.length === judged.length ? "each of these fits" : names.join("; "));
  const evidence = [...new Set(judged.map(({ verdict }) => verdict?.summary))].map((summary) => {
    const names = judged.filter(({ verdict }) => verdict?.summary === summary).map(({ name }) => name);
    return `${names.join("; ")}: ${summary}`;
  });
  if (weak.length > 0)
    return { status: "weak", summary: `The data do not identify the model under ${list(weak)}.`, evidence };
  if (assumed.length === 0)
    return { status: "identified", summary: "Every fit passed its own test of identification.", evidence };
  const rest = identified.length > 0 ? ` The data identify the model under ${list(identified)}.` : "";
  return {
    status: "assumed",
    summary: `Identification rests on assumptions that the data cannot test under ${list(assumed)}.${rest}`,
    evidence,
  };
}
