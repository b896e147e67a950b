import { spawnSync } from "node:child_process";
import { repositoryPath } from "./files";

export interface CommandRun {
  /** By the clock, since threads and start-up are what is measured. */
  seconds: number;
  megabytes: number;
  stdout: string;
}

export const cliPath = repositoryPath("apps/cli/bin/shockwise.js");

/** Threads run this too, so the last line is the main thread's, and that is for the whole process. */
const reportMemory = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;

export function runNode(...args: string[]): CommandRun {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", reportMemory, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  return { seconds, megabytes: Math.round(Number(stderr.split("peak").at(-1)) / 1024), stdout };
}

export const runCli = (...args: string[]): CommandRun => runNode(cliPath, ...args);
