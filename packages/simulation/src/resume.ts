import { type CheckpointStore, InputError, quoteList } from "@shockwise/core";
import { differenceOf, missingFrom, withOmissions } from "./agreement";
import { isFinished, parseShard, type Shard } from "./shard";
import { joinVersions } from "./versions";

/**
 * The shard that a checkpoint holds, or `fresh` if there is none. It keeps the cells, rows and tests with which it
 * was begun, since its finished replications have no others.
 */
export async function resume(fresh: Shard, store: CheckpointStore | undefined): Promise<Shard> {
  const bytes = await store?.read();
  if (!bytes) return fresh;
  const stored = await new Response(new Uint8Array(bytes)).json().catch(() => undefined);
  const saved = parseShard(stored, "The checkpoint");
  const difference =
    differenceOf(fresh, saved) ?? (saved.index === fresh.index ? undefined : `it is of shard ${saved.index}`);
  if (difference) {
    throw new InputError(
      `The checkpoint belongs to another run: ${difference}.`,
      "Give the same options, or another checkpoint file.",
    );
  }
  const { cells, rowKind, rows, tests, loss } = saved.study;
  const study = withOmissions({ ...fresh.study, cells, rowKind, rows, tests, loss }, [fresh.study]);
  if (isFinished(saved)) return { ...saved, study };

  const retired = missingFrom(fresh.study, [saved.study]);
  if (retired.length > 0) {
    throw new InputError(
      `The checkpoint is unfinished, and this release of the study has no ${quoteList(retired, "or")}.`,
      "Finish it with the release that began it, or give another checkpoint file.",
    );
  }
  return { ...saved, study, packages: joinVersions([...(saved.done > 0 ? [saved.packages] : []), fresh.packages]) };
}
