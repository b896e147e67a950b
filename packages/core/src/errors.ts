// A brand from the global symbol registry still matches when two copies of this package are loaded.
const inputErrorBrand = Symbol.for("shockwise.InputError");

/** Where the fault lies, so that a form can show the message beside the field. */
export interface ErrorPlace {
  /** The dotted path of an option, such as `identify.bandwidth`. */
  option?: string;
  column?: string;
}

/** A fault in the user's data or options, which she can mend. Recognise it with `isInputError`. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** What is wrong, and where. */
  readonly problem: string;
  /** What to do about it. */
  readonly remedy: string;
  readonly place: ErrorPlace;

  constructor(problem: string, remedy: string, place: ErrorPlace = {}) {
    super(`${problem} ${remedy}`);
    this.problem = problem;
    this.remedy = remedy;
    this.place = place;
    Object.defineProperty(this, inputErrorBrand, { value: true });
  }
}

export function isInputError(error: unknown): error is InputError {
  return typeof error === "object" && error !== null && inputErrorBrand in error;
}

/** An error as plain data. Structured cloning would drop an `InputError`'s brand and fields. */
export type ErrorRecord =
  | { kind: "input"; problem: string; remedy: string; place: ErrorPlace }
  | { kind: "other"; message: string; stack?: string };

export function toErrorRecord(error: unknown): ErrorRecord {
  if (isInputError(error)) return { kind: "input", problem: error.problem, remedy: error.remedy, place: error.place };
  if (error instanceof Error) return { kind: "other", message: error.message, stack: error.stack };
  return { kind: "other", message: String(error) };
}

export function fromErrorRecord(record: ErrorRecord): Error {
  if (record.kind === "input") return new InputError(record.problem, record.remedy, record.place);
  return Object.assign(new Error(record.message), record.stack ? { stack: record.stack } : {});
}
