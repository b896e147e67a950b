import { InputError, quote, suggest } from "@shockwise/core";
import { column } from "@shockwise/linalg";
import type { Model } from "../model/model";
import type { Settings } from "../options";
import { perVariable } from "./per-variable";
import { typicalEffects } from "./read-structure";

/** Relative to a shock's largest effect. Anything smaller is a zero of the structure, blurred by rounding. */
const noEffect = 1e-10;

/** For each shock, the variable that it raises by one in the normalised responses. */
export function unitImpactVariables(
  { size, structure, scales }: Model,
  variables: readonly string[],
  shocks: readonly string[],
  given: Settings["unitImpact"],
): number[] {
  const effects = typicalEffects(structure);
  const chosen = given === undefined ? undefined : perVariable(given, size, "unitImpact");
  const place = { option: "unitImpact" };
  return shocks.map((shock, k) => {
    const sizes = column(effects, k).map((effect, i) => Math.abs(effect) / scales[i]);
    const moved = variables.filter((_, i) => sizes[i] > noEffect * Math.max(...sizes));
    const name = chosen?.[k] ?? moved[0];
    if (moved.includes(name)) return variables.indexOf(name);
    if (!variables.includes(name)) {
      throw new InputError(
        `Option "unitImpact" names ${quote(name)}, which is not modelled.`,
        suggest(name, variables),
        place,
      );
    }
    throw new InputError(
      `The structure keeps the shock ${quote(shock)} from moving ${quote(name)} on impact.`,
      `Give "unitImpact" a variable for each shock, such as ${quote(moved[0])} for this one.`,
      place,
    );
  });
}
