import { startQueueWorker } from "@shockwise/queue";
import { publicAddress } from "@shockwise/queue/internal";
import { createCommand, pluginFlag, queueFlag, type RunFlags, workersFlag } from "../flags/common";
import { printLines } from "../io/present";
import { openWorkbench } from "../workbench";

export default async function worker(args: string[]): Promise<void> {
  const { queue = "", workers } = createCommand("worker", "Compute for a Redis queue until stopped")
    .addOption(queueFlag().makeOptionMandatory().env("SHOCKWISE_QUEUE"))
    .addOption(workersFlag())
    .addOption(pluginFlag())
    .parse(args, { from: "user" })
    .opts<RunFlags>();
  const { plugins } = await openWorkbench(args);
  await startQueueWorker(queue, { plugins, workers });
  printLines([`Working for the queue at ${publicAddress(queue)}. Stop with Ctrl-C.`], process.stderr);
}
