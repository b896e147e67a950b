import { type ChildProcess, fork } from "node:child_process";
import pLimit from "p-limit";

const inTurn = pLimit(1);
let host: ChildProcess | undefined;

function ask(child: ChildProcess, args: string[], folder: string): Promise<{ printed: string; exitCode: number }> {
  return new Promise((resolve) => {
    child.once("message", resolve);
    child.once("exit", () => resolve({ printed: "The command line crashed.", exitCode: 1 }));
    child.send({ args, folder });
  });
}

/** Runs `shockwise` in a folder, and returns what it printed on both streams. */
export function runCli(args: string[], folder: string): Promise<string> {
  return inTurn(async () => {
    if (!host?.connected)
      host = fork(new URL("./cli-host.js", import.meta.url), {
        execArgv: [],
        stdio: ["ignore", "ignore", "ignore", "ipc"],
      });
    host.ref();
    const { printed, exitCode } = await ask(host, args, folder);
    // An idle host must not keep the build alive. It ends when the build does.
    host.removeAllListeners("exit").unref();
    host.channel?.unref();
    if (exitCode !== 0) throw new Error(`shockwise ${args.join(" ")} failed:\n${printed}`);
    return printed;
  });
}
