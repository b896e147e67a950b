import type * as z from "zod";
import { InputError } from "../errors";
import { quote, quoteList, suggest } from "../wording";

type Issue = z.core.$ZodIssue;

const typeNames: Record<string, string> = {
  int: "a whole number",
  number: "a number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object of options",
  record: "an object",
};

function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : `a list of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function bound(origin: string, limit: number | bigint, words: string): string {
  if (origin === "array") return `must have ${words} ${limit} ${limit === 1 ? "item" : "items"}`;
  return origin === "string" ? `must have a length of ${words} ${limit}` : `must be ${words} ${limit}`;
}

/** Zod's messages speak to programmers. These finish the sentence "It ...", or for an unknown key give the remedy. */
function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "unrecognized_keys":
      return suggest(issue.keys[0], Object.keys((issue.inst as z.ZodObject | undefined)?.shape ?? {}));
    case "invalid_type":
      return `must be ${typeNames[issue.expected] ?? issue.expected}`;
    case "invalid_value":
      return `must be ${issue.values.map(show).join(" or ")}`;
    case "too_small":
      return bound(issue.origin, issue.minimum, issue.inclusive ? "at least" : "more than");
    case "too_big":
      return bound(issue.origin, issue.maximum, issue.inclusive ? "at most" : "less than");
    case "invalid_union":
      return Array.isArray(issue.options) ? `must be ${quoteList(issue.options.map(String), "or")}` : undefined;
    default:
      return undefined;
  }
}

/** A misspelt key also makes a required option seem missing, so it is reported first. */
function mostTelling(issues: readonly Issue[]): Issue {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return issue;
  const branches = issue.errors.map(mostTelling);
  const isOtherKind = ({ code, path }: Issue): boolean =>
    path.length === 0 && (code === "invalid_type" || code === "invalid_value");
  const meant = branches.find((branch) => !isOtherKind(branch));
  if (meant) return { ...meant, path: [...issue.path, ...meant.path] };
  return {
    ...issue,
    message: `must be ${branches.map(({ message }) => message.replace("must be ", "")).join(", or ")}`,
  };
}

function toInputError(issue: Issue, given: unknown): InputError {
  const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  const option = path.filter((key) => typeof key === "string").join(".");
  if (issue.code === "unrecognized_keys") {
    return new InputError(`There is no option ${quote(option)}.`, issue.message, { option });
  }
  const value = path.reduce<unknown>((parent, key) => (parent as Record<PropertyKey, unknown> | null)?.[key], given);
  const last = path.at(-1);
  const item = typeof last === "number" ? `Item ${last + 1} of option` : "Option";
  const subject = path.length === 0 ? "The set of options" : `${item} ${quote(option)}`;
  const remedy = /^[a-z]/.test(issue.message) ? `It ${issue.message}.` : issue.message;
  return new InputError(`${subject} is ${value === undefined ? "missing" : show(value)}.`, remedy, { option });
}

/** Checks options and fills in their defaults. A schema's own messages should finish the sentence "It ...". */
export function parseOptions<Schema extends z.ZodType>(schema: Schema, given: unknown): z.output<Schema> {
  const parsed = schema.safeParse(given, { error: plainMessage });
  if (parsed.success) return parsed.data;
  throw toInputError(mostTelling(parsed.error.issues), given);
}
