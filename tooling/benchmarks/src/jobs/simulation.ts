import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import type { Benchmark, Measurement } from "../benchmark";
import { type CommandRun, cliPath, runCli } from "../cli";

function requireSame(a: CommandRun, b: CommandRun): string {
  if (a.stdout !== b.stdout) throw new Error("The two runs gave different results");
  return "the results are identical";
}

/** Each thread compiles the code for itself, in about a second, and a lone thread has the spare core do that. */
function onThreads(): Measurement {
  const study = ["simulate", "binary-choice", "--replications", "3000", "--json", "--workers"];
  const [one, two] = [runCli(...study, "1"), runCli(...study, "2")];
  return {
    task: "3,000 replications of binary-choice on two threads",
    ours: two.seconds,
    baseline: { name: "one thread", seconds: one.seconds },
    target: 1.7,
    note: requireSame(one, two),
  };
}

function atTenTimes(): Measurement {
  const study = ["simulate", "olive", "--instruments", "10", "--workers", "1", "--replications"];
  const [few, many] = [runCli(...study, "1500"), runCli(...study, "15000")];
  return {
    task: "15,000 replications of olive's eight methods",
    ours: many.seconds,
    note: `${many.megabytes} MB, against ${few.megabytes} MB for 1,500`,
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function onQueue(): Promise<Measurement[]> {
  if (spawnSync("redis-server", ["--version"]).status !== 0) return [];
  const port = await freePort();
  const queue = ["--queue", `redis://127.0.0.1:${port}`];
  const study = ["simulate", "garch-gmm", "--observations", "2000", "--replications", "12", "--json"];
  const servers: ChildProcess[] = [spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""])];
  try {
    const inline = runCli(...study, "--workers", "1");
    const worker = spawn(process.execPath, [cliPath, "worker", "--workers", "1", ...queue]);
    servers.push(worker);
    await once(worker.stderr, "data");
    const queued = runCli(...study, ...queue);
    const baseline = { name: "inline", seconds: inline.seconds };
    const task = `12 tasks of ${(inline.seconds / 12).toFixed(1)} s on a queue with one worker`;
    return [{ task, ours: queued.seconds, baseline, target: 0.91, note: requireSame(inline, queued) }];
  } finally {
    for (const server of servers) server.kill();
  }
}

const simulation: Benchmark = async () => [onThreads(), ...(await onQueue()), atTenTimes()];

export default simulation;
