import {
  createContext,
  type Data,
  distrusts,
  InputError,
  parseOptions,
  quoteList,
  type Registry,
  type Result,
  schemaOf,
  toFrame,
} from "@shockwise/core";
import { fingerprintFrame } from "@shockwise/core/internal";
import { fitStudySchema, pathsAtDefault } from "./options";
import { layOut, type Plan } from "./plan";

/** The keys of a result's options that say how its data were read, and not how they were fitted. */
const readingKeys = ["where", "data", "series"];

/** A study of samples like the user's own, drawn from her fit and from a model like it that is not identified. */
export async function planFitStudy(registry: Registry, fitted: Result, data: Data, given: unknown): Promise<Plan> {
  const able = registry.list("estimators").filter(({ imitation }) => imitation);
  const estimator = able.find(({ name }) => name === fitted.estimator);
  if (!estimator?.imitation) {
    const names = able.map(({ name }) => name);
    throw new InputError(
      `Samples cannot be drawn from a result of ${fitted.estimator}.`,
      `Give one of ${quoteList(names, "or")}.`,
    );
  }
  const options = parseOptions(fitStudySchema(), given);
  const frame = toFrame(data);
  const dataHash = fingerprintFrame(frame);
  if (dataHash !== fitted.provenance.dataHash) {
    throw new InputError(
      "These are not the data that the result was fitted to.",
      "Give the same file, or run the fit again on this one.",
    );
  }
  const own = Object.fromEntries(Object.entries(fitted.options).filter(([key]) => !readingKeys.includes(key)));
  const worlds = await estimator.imitation.calibrate(
    frame,
    parseOptions(schemaOf(estimator, registry), own),
    createContext(registry),
  );
  const cells = Object.entries(worlds).flatMap(([label, world]) =>
    world ? [{ label, source: { estimator: estimator.name, world } }] : [],
  );

  const beside = `"fitted" draws samples from your estimates, at your sample size. "unidentified" takes away what identifies them, and shows how the method behaves when it should warn.`;
  const untested = "The samples meet your restrictions by construction, so this says nothing of whether your data do.";
  const optimistic =
    "Your fit warned, so this study is optimistic: a fit to unidentified data looks identified in its own simulation.";
  return {
    name: "own-fit",
    title: `Would ${estimator.name} work on data like yours?`,
    options: { ...options, estimator: estimator.name, fit: fitted.options },
    atDefault: pathsAtDefault(options, fitStudySchema()),
    replications: options.replications,
    seed: options.seed,
    level: Number(fitted.options.level),
    dimension: "design",
    cells,
    ...layOut(cells, options.methods, registry),
    notes: [worlds.unidentified ? beside : untested],
    caution: distrusts(fitted) ? optimistic : undefined,
    dataHash,
  };
}
