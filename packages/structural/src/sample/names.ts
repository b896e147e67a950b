import { InputError, quote, quoteList, suggest } from "@shockwise/core";

/** The position of the variable that an option names. Its case may differ where only one variable fits. */
export function locateVariable(variables: readonly string[], name: string, option: string): number {
  const fold = (text: string): string => text.trim().toLowerCase();
  const fitting = variables.includes(name) ? [name] : variables.filter((other) => fold(other) === fold(name));
  if (fitting.length === 1) return variables.indexOf(fitting[0]);
  const problem = `Option "${option}" names ${quote(name)}, which is not a variable of the VAR.`;
  throw new InputError(problem, suggest(name, variables), { option });
}

/** The position of the shock that an option names. The name may be left out where there is one shock. */
export function locateShock(shockNames: readonly string[], name: string | undefined, option: string): number {
  if (name === undefined) {
    if (shockNames.length === 1) return 0;
    const remedy = `Give "shock" one of ${quoteList(shockNames, "or")}.`;
    throw new InputError(`Option "${option}" does not say which shock it means.`, remedy, { option });
  }
  if (shockNames.includes(name)) return shockNames.indexOf(name);
  throw new InputError(`There is no shock ${quote(name)}.`, suggest(name, shockNames), { option });
}
