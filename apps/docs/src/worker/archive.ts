import { zipSync } from "fflate";

export async function archive(files: readonly File[]): Promise<File> {
  const entries = await Promise.all(files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]));
  return new File([zipSync(Object.fromEntries(entries)) as BlobPart], "shockwise.zip");
}
