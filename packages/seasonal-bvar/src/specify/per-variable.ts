import { countOf, InputError } from "@shockwise/core";

/** An option that holds one value for all variables, or one for each. */
export function perVariable<Value extends number | string>(
  given: Value | Value[],
  size: number,
  option: string,
): Value[] {
  const values = Array.isArray(given) ? given : [given];
  if (values.length === 1) return Array.from({ length: size }, () => values[0]);
  if (values.length === size) return values;
  throw new InputError(
    `Option "${option}" has ${countOf(values.length, "value")} for ${countOf(size, "variable")}.`,
    `Give one for each, in the order of "variables", or one for all.`,
    { option },
  );
}
