import { columnOption, InputError, quote, type Warning } from "@shockwise/core";
import * as z from "zod";
import { locateShock, locateVariable } from "../../sample/names";

/** The option `shockSizes` of a VAR. */
export const shockSizesOption = z
  .array(
    z.strictObject({
      shock: z.string().optional().describe("The shock; it may be left out where there is only one"),
      variable: columnOption().describe("The variable whose response sets its size"),
      size: z
        .number()
        .refine((size) => size !== 0, { error: "must not be zero" })
        .default(1)
        .describe("That response, in the variable's units. A negative size flips the shock"),
      horizon: z.int().min(0).default(0).describe("The horizon of that response"),
    }),
  )
  .optional()
  .describe('Scales shocks in every draw, as [{"shock":"policy","variable":"rate","size":0.25}]');

/** The option `cumulate` of a VAR. */
export const cumulateOption = z
  .array(columnOption())
  .optional()
  .describe("Variables that are differences, whose responses and variance shares are wanted for the level");

/** One of `shockSizes`, with positions in place of names. */
export interface ShockSize {
  shock: number;
  variable: number;
  size: number;
  horizon: number;
}

/** The names of a model's variables and shocks. */
export interface Names {
  variables: readonly string[];
  shockNames: readonly string[];
}

const option = "shockSizes";

/** Checks the option `shockSizes` against a model whose responses run to `lastHorizon`. */
export function resolveShockSizes(
  { variables, shockNames }: Names,
  given: z.output<typeof shockSizesOption> = [],
  lastHorizon: number,
): ShockSize[] {
  const sizes = given.map(({ shock, variable, size, horizon }) => {
    if (horizon > lastHorizon) {
      const problem = `A shock is sized at horizon ${horizon}, and the responses end at ${lastHorizon}.`;
      throw new InputError(problem, `Raise "horizon" to ${horizon} or more.`, { option });
    }
    return {
      shock: locateShock(shockNames, shock, option),
      variable: locateVariable(variables, variable, option),
      size,
      horizon,
    };
  });
  const twice = sizes.find(({ shock }, k) => sizes.findIndex((other) => other.shock === shock) < k);
  if (!twice) return sizes;
  throw new InputError(`The shock ${quote(shockNames[twice.shock])} is given two sizes.`, "Keep one.", { option });
}

/** For each variable, whether the option `cumulate` names it. */
export function resolveCumulate(variables: readonly string[], given: readonly string[] = []): boolean[] {
  const named = given.map((name) => locateVariable(variables, name, "cumulate"));
  return variables.map((_, i) => named.includes(i));
}

const when = (horizon: number): string => (horizon === 0 ? "on impact" : `at horizon ${horizon}`);

/** Such as `"policy" moves "rate" by 0.25 on impact`. */
export function describeShockSize(
  { variables, shockNames }: Names,
  { shock, variable, size, horizon }: ShockSize,
): string {
  return `${quote(shockNames[shock])} moves ${quote(variables[variable])} by ${size} ${when(horizon)}`;
}

/** The refusal to size a shock by a response that the model fixes at zero. */
export function zeroResponseError(
  { variables, shockNames }: Names,
  { shock, variable, horizon }: ShockSize,
): InputError {
  return new InputError(
    `The shock ${quote(shockNames[shock])} does not move ${quote(variables[variable])} ${when(horizon)}, so that response cannot set its size.`,
    "Size it by a variable that it moves, or at another horizon.",
    { option },
  );
}

/** The warning that the response which sets a shock's size can be near zero. */
export function fragileSizeWarning({ variables, shockNames }: Names, { shock, variable, horizon }: ShockSize): Warning {
  return {
    code: "size-near-zero",
    message: `The response of ${quote(variables[variable])} to ${quote(shockNames[shock])} ${when(horizon)} sets that shock's size, and it can be near zero. The scaled responses are then huge or reversed, so their lines and bands can mislead.`,
    remedy: "Size the shock by a response that is clearly not zero, or keep it at one standard deviation.",
  };
}
