// Packs every package once, and serves the tarballs from a registry on loopback.
import { fork } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publicPackages, root } from "../workspace.js";
import { run, tarballName } from "./run.js";

async function startVerdaccio(storage) {
  const server = fork(new URL("./verdaccio.js", import.meta.url), [storage], {
    execArgv: [],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const ended = once(server, "exit").then(() => Promise.reject(new Error("Verdaccio stopped.")));
  const [port] = await Promise.race([once(server, "message"), ended]);
  return { url: `http://127.0.0.1:${port}/`, stop: () => server.kill() };
}

/** What `npm publish` sends, without starting npm for each package. The rehearsal of a release uses the real thing. */
async function upload(url, tarball) {
  const manifest = JSON.parse(await run(root, "tar", "-xzOf", tarball, "package/package.json"));
  const { name, version } = manifest;
  const bytes = readFileSync(tarball);
  const file = `${name.split("/").at(-1)}-${version}.tgz`;
  const dist = { tarball: `${url}${name}/-/${file}`, shasum: createHash("sha1").update(bytes).digest("hex") };
  const response = await fetch(url + name.replace("/", "%2f"), {
    method: "PUT",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({
      _id: name,
      name,
      "dist-tags": { latest: version },
      versions: { [version]: { ...manifest, dist } },
      _attachments: { [file]: { data: bytes.toString("base64"), length: bytes.length } },
    }),
  });
  if (!response.ok) throw new Error(`${name} was refused: ${await response.text()}`);
}

export default async function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "shockwise-packages-"));
  const tarballs = join(folder, "tarballs");
  const packages = publicPackages();
  const filters = packages.flatMap(({ name }) => ["--filter", name]);
  let server;
  const teardown = () => {
    server?.stop();
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    await run(root, join(root, "node_modules/.bin/pnpm"), ...filters, "pack", "--pack-destination", tarballs);
    server = await startVerdaccio(join(folder, "registry"));
    for (const own of packages) await upload(server.url, join(tarballs, tarballName(own)));
  } catch (error) {
    teardown();
    throw error;
  }
  provide("outside", { folder, tarballs, registry: server.url });
  return teardown;
}
