import { InputError } from "../errors";
import { type Result, resultFormat, resultSchema, resultVersion } from "./schema";

/** Checks a stored result, as `JSON.parse` gives it. `name` is what error messages call it. */
export function parseResult(stored: unknown, name = "This"): Result {
  const { format, version } = (stored ?? {}) as { format?: unknown; version?: unknown };
  if (format !== resultFormat) {
    throw new InputError(`${name} is not a Shockwise result.`, "Give the result.json that a fit wrote with --out.");
  }
  if (typeof version === "number" && version > resultVersion) {
    throw new InputError(
      `${name} has format version ${version}, and this release reads up to version ${resultVersion}.`,
      "Update Shockwise.",
    );
  }
  const parsed = resultSchema.safeParse(stored);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`${name} is damaged at ${path.join(".")}: ${message}.`, "Run the fit again.");
}
