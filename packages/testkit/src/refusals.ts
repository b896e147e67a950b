import { isInputError, type OptionsSchema, quote, type Registry, schemaOf, toJsonSchema } from "@shockwise/core";
import { type Check, messageOf, runCheck } from "./check";

interface Refusals {
  owner: { options: OptionsSchema<unknown> };
  registry: Registry;
  good: object;
  bad: readonly object[];
  fitWith(bad: object): Promise<unknown>;
}

/** The schema must refuse unknown options and nonsense values, and the fit each of the author's own bad options. */
export function checkRefusals({ owner, registry, good, bad, fitWith }: Refusals): Promise<Check> {
  return runCheck("options", async () => {
    const schema = schemaOf(owner, registry);
    const accepts = (change: object): boolean => schema.safeParse({ ...good, ...change }).success;
    if (accepts({ noSuchOption: 1 })) return "An unknown option is accepted. Use z.strictObject.";
    const unchecked = Object.keys(toJsonSchema(schema).properties ?? {}).find((key) => accepts({ [key]: Symbol() }));
    if (unchecked) return `The option ${quote(unchecked)} accepts anything.`;
    for (const options of bad) {
      try {
        await fitWith(options);
        return `${JSON.stringify(options)} is accepted.`;
      } catch (error) {
        if (!isInputError(error))
          return `${JSON.stringify(options)} ends in no InputError, but in: ${messageOf(error)}`;
      }
    }
    return undefined;
  });
}
