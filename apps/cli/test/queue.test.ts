import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { bin, dataFile, useCli } from "./cli";
import { kill, lacksRedis, listenOnLoopback, startRedis, untilOutput } from "./redis";

const cli = useCli();
const password = "hunter2-secret";
const zod = pathToFileURL(createRequire(new URL("../../../packages/core/", import.meta.url)).resolve("zod")).href;

/** A study that notes each replication as it begins, and holds it while the file `hold` exists. */
const slowPlugin = (version) => `
  import { appendFileSync, existsSync } from "node:fs";
  import z from "${zod}";
  const run = async (estimate) => {
    appendFileSync("begun", ".");
    do await new Promise((resolve) => setTimeout(resolve, 20)); while (existsSync("hold"));
    return { estimate, truth: 0 };
  };
  const design = () => ({ generate: (random) => random.normal(), methods: [{ name: "draw", run }] });
  export default { name: "slow", version: "${version}", contract: 1,
    studies: [{ name: "slow", summary: "A slow draw", options: z.strictObject({}), design }] };`;

const children = [];
function start(...args) {
  const child = spawn(process.execPath, [bin, ...args], { cwd: cli.path() });
  children.push(child);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (output[name] += chunk));
  return { child, output, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
}

afterEach(async () => {
  await Promise.all(children.splice(0).map(kill));
  for (const name of ["begun", "hold"]) rmSync(cli.path(name), { force: true });
});

describe.skipIf(lacksRedis)("on a Redis queue", () => {
  let redis: Awaited<ReturnType<typeof startRedis>>;
  let onThreads: object;
  const slowStudy = ["simulate", "slow", "--plugin", "./slow.mjs", "--replications", "60"];
  beforeAll(async () => {
    redis = await startRedis(password);
    cli.file("slow.mjs", slowPlugin("1.0.0"));
    onThreads = cli.json(...slowStudy);
    rmSync(cli.path("begun"));
  });
  afterAll(() => redis?.stop());

  async function startWorker(plugin = "./slow.mjs", url = redis.url) {
    const worker = start("worker", "--queue", url, "--workers", "1", "--plugin", plugin);
    await untilOutput(worker.child, "Working for the queue");
    return worker;
  }
  const queued = (...args) => start(...args, "--queue", redis.url, "--json").ended;
  async function resultOf(ended) {
    const { status, stdout, stderr } = await ended;
    expect(status, stderr).toBe(0);
    expect(stdout + stderr).not.toContain(password);
    return JSON.parse(stdout);
  }
  const untilBegun = (count) =>
    vi.waitUntil(() => existsSync(cli.path("begun")) && readFileSync(cli.path("begun")).length >= count, 60_000);

  it("studies, bootstraps and chains give the numbers that threads give", async () => {
    const worker = await startWorker();
    const macro = [dataFile("us_macro_quarterly.csv"), "--variables", "gap,infl", "--lags", "1", "--from", "1995"];
    for (const args of [
      ["simulate", "olive", "--instruments", "5", "--replications", "40"],
      ["fit", "svar", ...macro, "--bootstrap.replications", "50"],
      ["fit", "markov-svar", ...macro, "--draws", "50", "--burn-in", "20", "--chains", "2", "--horizon", "2"],
    ]) {
      expect(await resultOf(queued(...args))).toEqual(cli.json(...args));
    }
    expect(worker.output.stderr).not.toContain(password);
  });

  it("nothing is lost or counted twice when a worker is killed in mid-task", async () => {
    const doomed = await startWorker();
    cli.file("hold", "");
    const run = queued(...slowStudy);
    await untilBegun(1);
    await kill(doomed.child);
    rmSync(cli.path("hold"));
    await startWorker();
    expect(await resultOf(run)).toEqual(onThreads);
  });

  it("nothing is lost or counted twice when Redis restarts empty in mid-run", async () => {
    await startWorker();
    const run = queued(...slowStudy);
    await untilBegun(5);
    cli.file("hold", "");
    await redis.restart();
    rmSync(cli.path("hold"));
    expect(await resultOf(run)).toEqual(onThreads);
  });

  it("a worker with another version of a plugin refuses the job", async () => {
    await startWorker(`./${cli.file("newer.mjs", slowPlugin("2.0.0"))}`);
    const { status, stderr } = await queued(...slowStudy);
    expect([status, stderr]).toEqual([2, expect.stringContaining("has slow 2.0.0, and this run uses 1.0.0")]);
  });

  it("a user needs no admin commands, and is told what else she lacks", async () => {
    const userWith = (name, ...rules) => {
      redis.command("acl", "setuser", name, "on", `>${password}`, "~bull:*", "+@all", ...rules);
      return redis.url.replace("//:", `//${name}:`);
    };
    const url = userWith("plain", "-@admin", "-@dangerous");
    await startWorker("./slow.mjs", url);
    expect(await resultOf(start(...slowStudy, "--queue", url, "--json").ended)).toEqual(onThreads);
    for (const args of [slowStudy, ["worker"]]) {
      const { status, stderr } = await start(...args, "--queue", userWith("reader", "-@write")).ended;
      expect([status, stderr]).toEqual([2, expect.stringContaining("does not let this user")]);
    }
  });

  it("a full Redis is named as the cause", async () => {
    redis.command("config", "set", "maxmemory", "1");
    const { status, stderr } = await queued(...slowStudy);
    redis.command("config", "set", "maxmemory", "0");
    expect([status, stderr]).toEqual([2, expect.stringContaining("is out of memory")]);
  });

  it("a caller on another database hears that it has no worker, and its batches expire if it is killed", async () => {
    await startWorker();
    const caller = start(...slowStudy, "--queue", `${redis.url}/3`);
    expect(await untilOutput(caller.child, "No worker is on the queue")).toContain("/3.");
    await kill(caller.child);
    const batches = redis.command("-n", "3", "lrange", "bull:shockwise:wait", "0", "-1").split("\n");
    expect(batches).toHaveLength(2);
    for (const id of batches)
      expect(Number(redis.command("-n", "3", "ttl", `bull:shockwise:${id}`))).toBeGreaterThan(0);
  });

  it("a wrong password is refused and not repeated", async () => {
    const { status, stderr } = await start("simulate", "olive", "--queue", redis.url.replace(password, "guess-7"))
      .ended;
    expect([status, stderr]).toEqual([2, expect.stringContaining("refused the password")]);
    expect(stderr).not.toContain("guess-7");
  });
});

it.each([
  ["hangs up", (socket) => socket.destroy()],
  ["says nothing", (socket) => socket.on("error", () => {})],
])("a server that %s gives a clear error", async (_, onConnection) => {
  const server = await listenOnLoopback(onConnection);
  const url = `redis://:${password}@127.0.0.1:${server.address().port}`;
  const { status, stderr } = await start("simulate", "olive", "--queue", url).ended;
  server.close();
  expect([status, stderr]).toEqual([2, expect.stringContaining("Redis cannot be reached at redis://127.0.0.1")]);
  expect(stderr).not.toContain(password);
});
