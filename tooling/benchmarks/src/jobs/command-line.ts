import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Benchmark } from "../benchmark";
import { type CommandRun, runCli, runNode } from "../cli";

function quickest(runs: number, run: () => CommandRun): CommandRun {
  return Array.from({ length: runs }, run).reduce((best, next) => (next.seconds < best.seconds ? next : best));
}

const benchmark: Benchmark = async () => {
  const out = mkdtempSync(join(tmpdir(), "shockwise-benchmark-"));
  try {
    const bare = quickest(10, () => runNode("--eval", ""));
    const help = quickest(10, () => runCli("--help"));
    const example = quickest(3, () => runCli("example", "--out", out));
    return [
      { task: "shockwise --help, beyond bare node; the target is 150 ms", ours: help.seconds - bare.seconds },
      {
        task: "The main example by the clock, on all cores; the target is 1 s",
        ours: example.seconds,
        note: `peak memory ${example.megabytes} MB`,
      },
    ];
  } finally {
    rmSync(out, { recursive: true });
  }
};

export default benchmark;
