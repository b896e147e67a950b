// Compiles assembly/ and inlines the binary in a module, so that the package loads no file at run time.
import { mkdir, writeFile } from "node:fs/promises";
import asc from "assemblyscript/asc";

const flags = "--runtime stub --enable simd --optimizeLevel 3 --shrinkLevel 0 --noAssert --use abort=".split(" ");
// The warning is about passing vectors to JavaScript, and fires even for exports between two kernel files.
flags.push("--disableWarning", "112");
// The workspace supplies a memory of the size that it needs.
flags.push("--importMemory");
let binary;
const { error } = await asc.main(["assembly/index.ts", "--outFile", "kernels.wasm", ...flags], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    binary = Buffer.from(contents);
  },
});
if (error) throw error;

await mkdir("src/generated", { recursive: true });
await writeFile("src/generated/binary.ts", `export const base64: string = "${binary.toString("base64")}";\n`);
