import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

/** CI requires Redis, so there a missing one fails the tests instead of skipping them. */
export const lacksRedis = !process.env.CI && spawnSync("redis-server", ["--version"]).status !== 0;

export async function listenOnLoopback(onConnection?) {
  const server = createServer(onConnection).listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

/** Resolves once a child has written this text, and fails if it ends first. */
export function untilOutput(child, text) {
  return new Promise((resolve, reject) => {
    let seen = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        seen += chunk;
        if (seen.includes(text)) resolve(seen);
      });
    }
    child.on("error", reject).on("close", () => reject(new Error(`It ended with: ${seen}`)));
  });
}

export async function kill(child) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill("SIGKILL");
  await once(child, "close");
}

/** A Redis of the test's own on loopback. It saves nothing, so a restart loses all that it held. */
export async function startRedis(password) {
  const probe = await listenOnLoopback();
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const launch = async () => {
    const child = spawn("redis-server", [
      "--bind",
      "127.0.0.1",
      "--port",
      `${port}`,
      "--save",
      "",
      "--requirepass",
      password,
    ]);
    await untilOutput(child, "Ready to accept connections");
    return child;
  };
  let server = await launch();
  return {
    url: `redis://:${password}@127.0.0.1:${port}`,
    command: (...args) =>
      spawnSync("redis-cli", ["-h", "127.0.0.1", "-p", `${port}`, "-a", password, ...args], {
        encoding: "utf8",
      }).stdout.trim(),
    stop: () => kill(server),
    async restart() {
      await kill(server);
      server = await launch();
    },
  };
}
