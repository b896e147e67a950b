import { InputError, quote } from "@shockwise/core";
import { type DataFile, dataLimits, type LoadedData, loadData } from "@shockwise/data";
import type { Spec } from "../catalogue/catalogue";

export interface DataRequest {
  files: readonly File[];
  spec: Spec;
}

async function contentOf(file: File): Promise<DataFile> {
  const { name, size } = file;
  if (size > dataLimits.fileBytes) {
    const problem = `${quote(name)} is over the limit of ${dataLimits.fileBytes / 1e6} MB.`;
    throw new InputError(problem, "Save only the rows and columns that you need.");
  }
  try {
    return { name, content: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new InputError(`${quote(name)} is a folder, or has changed since it was chosen.`, "Choose the file again.");
  }
}

export async function read({ files, spec }: DataRequest): Promise<LoadedData> {
  return loadData(await Promise.all(files.map(contentOf)), spec);
}
