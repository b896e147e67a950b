import type { Findings } from "./findings";
import { type Result, resultFormat, resultSchema, resultVersion, type Warning } from "./schema";
import { withinLimit } from "./size";

const placesNamed = 6;

/** Whether JSON would give back this list of numbers as it is. */
function isPlain(list: readonly unknown[]): boolean {
  for (let i = 0; i < list.length; i++) if (!Number.isFinite(list[i]) || Object.is(list[i], -0)) return false;
  return true;
}

/** The same as JSON would make it, noting where a number that is not finite became null. */
function withNulls(node: unknown, path: string, places: Set<string>): unknown {
  if (typeof node === "number") {
    if (Number.isFinite(node)) return node + 0;
    places.add(path);
    return null;
  }
  if (typeof node !== "object" || node === null) return node;
  // An array's numbers are not copied, since they can take hundreds of megabytes.
  if (Array.isArray(node) && path.startsWith("arrays.") && isPlain(node)) return node;
  if (Array.isArray(node)) return node.map((item) => withNulls(item, path, places));
  const prefix = "name" in node ? `${path}.${node.name}` : path;
  const entries = Object.entries(node).filter(([, item]) => item !== undefined);
  return Object.fromEntries(
    entries.map(([key, item]) => [key, withNulls(item, prefix ? `${prefix}.${key}` : key, places)]),
  );
}

function notFiniteWarning(places: readonly string[]): Warning {
  const rest = places.length > placesNamed ? `, and ${places.length - placesNamed} more` : "";
  return {
    code: "not-finite",
    message: `Some values overflowed or are undefined for these data, and are given as null: ${places.slice(0, placesNamed).join(", ")}${rest}.`,
  };
}

/** Completes an estimator's findings into a valid result. */
export function assembleResult(
  head: Pick<Result, "estimator" | "options" | "provenance">,
  { resolvedOptions, ...findings }: Findings,
): Result {
  const { arrays, warnings: leftOut } = withinLimit(findings.arrays ?? {});
  const draft = {
    format: resultFormat,
    version: resultVersion,
    ...head,
    options: { ...head.options, ...resolvedOptions },
    ...findings,
    parameters: findings.parameters ?? [],
    statistics: findings.statistics ?? {},
    tests: findings.tests ?? [],
    arrays,
    warnings: [...(findings.warnings ?? []), ...leftOut],
  };
  const places = new Set<string>();
  const parsed = resultSchema.safeParse(withNulls(draft, "", places));
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new Error(`"${head.estimator}" returned an invalid result: ${path.join(".")}: ${message}`);
  }

  const result = parsed.data;
  const warns = (code: string): boolean => result.warnings.some((warning) => warning.code === code);
  // Scripts look for the warning and readers for the verdict, so a weak verdict never comes without one.
  if (result.verdict?.status === "weak" && !warns("weak-identification")) {
    result.warnings.unshift({ code: "weak-identification", message: result.verdict.summary });
  }
  if (places.size > 0 && !warns("not-finite")) result.warnings.push(notFiniteWarning([...places]));
  return result;
}
