import type { Result, Verdict } from "@shockwise/core";

export const verdictHeadings: Record<Verdict["status"], string> = {
  identified: "Identified",
  weak: "Weakly identified",
  assumed: "Identified by assumption",
};

export const describeVerdict = ({ status, summary }: Verdict): string => `${verdictHeadings[status]}. ${summary}`;

/** Why the estimates cannot be trusted, which every table and figure of them must say. Empty if they can. */
export function cautionsOf({ verdict, warnings }: Pick<Result, "verdict" | "warnings">): string[] {
  const warned = (code: string) => warnings.find((warning) => warning.code === code);
  const weakness = verdict?.status === "weak" ? verdict.summary : warned("weak-identification")?.message;
  return [
    ...(weakness === undefined ? [] : [`${verdictHeadings.weak}. ${weakness}`]),
    ...(warned("not-converged") ? ["The estimation did not converge."] : []),
  ];
}

/** A result stored without `posteriorMedians` is known by the diagnostics of its chains. */
export function givesMedians({
  posteriorMedians,
  parameters,
}: Pick<Result, "posteriorMedians" | "parameters">): boolean {
  return posteriorMedians ?? parameters.some((parameter) => "rhat" in parameter);
}
