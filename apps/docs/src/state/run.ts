import type { Progress } from "@shockwise/core";
import { onScopeDispose, type Ref, shallowRef } from "vue";
import type { RunOutput, RunRequest } from "../worker/run";
import { connect, type Fault, faultOf } from "./workers";

export interface FinishedRun extends RunOutput {
  request: RunRequest;
  /** Files that a repeat of the run needs, and the user does not have. */
  inputs: readonly File[];
}

export interface RunState {
  isRunning: Ref<boolean>;
  progress: Ref<Progress | undefined>;
  status: Ref<string>;
  fault: Ref<Fault | undefined>;
  finished: Ref<FinishedRun | undefined>;
  start(request: RunRequest, inputs: readonly File[]): Promise<void>;
  cancel(): void;
}

export function useRun(): RunState {
  const runner = connect();
  const isRunning = shallowRef(false);
  const progress = shallowRef<Progress>();
  const status = shallowRef("");
  const fault = shallowRef<Fault>();
  const finished = shallowRef<FinishedRun>();

  async function start(request: RunRequest, inputs: readonly File[]): Promise<void> {
    const began = performance.now();
    [isRunning.value, status.value, fault.value] = [true, "Running…", undefined];
    try {
      const output = await runner.call("run", request, (latest) => {
        progress.value = latest;
      });
      finished.value = { ...output, request, inputs };
      status.value = `Finished in ${((performance.now() - began) / 1000).toFixed(1)} s.`;
    } catch (error) {
      fault.value = faultOf(error);
      status.value = fault.value ? "" : "Cancelled.";
      // A worker remembers that an import failed, so only a new one would try again.
      if (fault.value && !Object.keys(fault.value.place).length) runner.stop();
    } finally {
      [isRunning.value, progress.value] = [false, undefined];
    }
  }

  const cancel = (): void => runner.stop();
  onScopeDispose(cancel);
  return { isRunning, progress, status, fault, finished, start, cancel };
}
