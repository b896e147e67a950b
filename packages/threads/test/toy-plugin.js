import { threadId } from "node:worker_threads";
import { InputError } from "@shockwise/core";

const pause = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

export const task = {
  name: "toy/draw",
  prepare:
    ({ milliseconds = 0, inWorker }) =>
    (index, random) => {
      if (threadId !== 0 && inWorker === "refuse") throw new InputError("Bad.", "Mend it.");
      if (threadId !== 0 && inWorker === "exit") process.exit(1);
      pause(threadId !== 0 && inWorker === "hang" ? Infinity : milliseconds);
      return { index, draw: random.normal(), threadId };
    },
};

export default { name: "toy", version: "1.0.0", contract: 1, tasks: [task] };
