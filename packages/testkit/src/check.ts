export interface Check {
  name: "result" | "covariance" | "posterior" | "units" | "seed" | "tasks" | "inputs" | "options";
  status: "passed" | "failed" | "skipped";
  /** Why it failed or was skipped. */
  reason?: string;
}

/** Names every check that a contribution failed. */
export class ConformanceError extends Error {
  override readonly name = "ConformanceError";
  readonly checks: readonly Check[];

  constructor(subject: string, checks: readonly Check[]) {
    const failures = checks.filter(({ status }) => status === "failed");
    super([`${subject} breaks the contract.`, ...failures.map(({ name, reason }) => `${name}: ${reason}`)].join("\n"));
    this.checks = checks;
  }
}

/** What is wrong, or undefined if nothing is. */
export type Fault = string | undefined;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export async function runCheck(name: Check["name"], findFault: () => Fault | Promise<Fault>): Promise<Check> {
  let reason: Fault;
  try {
    reason = await findFault();
  } catch (error) {
    reason = `It threw: ${messageOf(error)}`;
  }
  return reason === undefined ? { name, status: "passed" } : { name, status: "failed", reason };
}

export function requirePassed(subject: string, checks: Check[]): Check[] {
  if (checks.some(({ status }) => status === "failed")) throw new ConformanceError(subject, checks);
  return checks;
}
