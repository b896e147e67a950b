import { InputError, isInputError, quote, quoteList, suggest } from "@shockwise/core";
import { unzipSync } from "fflate";
import { damaged } from "../../limits";

export interface Zip {
  /** The stated size of each file, beyond which it is never unpacked. */
  sizes: Map<string, number>;
  unpack(path: string): Uint8Array;
}

export function openZip(bytes: Uint8Array, source: string): Zip {
  function unzip(filter: (name: string, size: number) => boolean): Record<string, Uint8Array> {
    try {
      return unzipSync(bytes, { filter: ({ name, originalSize }) => filter(name, originalSize) });
    } catch (error) {
      throw isInputError(error) ? error : damaged(source, "a workbook or zip archive", (error as Error).message);
    }
  }
  const sizes = new Map<string, number>();
  unzip((name, size) => {
    // A damaged directory may claim billions of entries, and read the same one each time.
    if (sizes.has(name) && name === "") throw new Error("its list of files is broken");
    if (!sizes.has(name)) sizes.set(name, size);
    return false;
  });
  return {
    sizes,
    unpack(path) {
      let isFirst = true;
      const once = (name: string): boolean => {
        const isWanted = isFirst && name === path;
        isFirst &&= !isWanted;
        return isWanted;
      };
      return Object.values(unzip(once))[0] ?? new Uint8Array();
    },
  };
}

export const isWorkbook = ({ sizes }: Zip): boolean =>
  [...sizes.keys()].some((path) => /^(?:xl[/\\]workbook\.xml|\[content_types\]\.xml)$/i.test(path));

const clutter = /\/$|(?:^|\/)(?:__MACOSX\/|[.~])/;
const dataEnding = /\.(?:csv|tsv|tab|txt|dat|asc|prn|raw|xls[xm]?|dta|parquet|rds|rda|rdata|mat|gz|bz2|xz|zip)$/i;
const paperwork = /(?:^|\/)(?:read_?me|licen[cs]e|metadata|codebook)[^/]*$/i;

/** The file that is asked for, by its path or the end of it, or else the only one that can hold data. */
export function chooseMember({ sizes }: Zip, wanted: string | undefined, source: string): string {
  const files = [...sizes.keys()].filter((path) => !clutter.test(path));
  const likely = files.length === 1 ? files : files.filter((path) => dataEnding.test(path) && !paperwork.test(path));
  const refuse = (problem: string, remedy: string): never => {
    throw new InputError(`${source} ${problem}.`, remedy, { option: "data.member" });
  };
  if (wanted !== undefined && sizes.has(wanted)) return wanted;
  const isWanted = (path: string): boolean => `/${path}`.toLowerCase().endsWith(`/${wanted}`.toLowerCase());
  const found = wanted === undefined ? likely : files.filter(isWanted);
  if (found.length === 1) return found[0];
  if (found.length > 1)
    refuse(`holds ${found.length} data files`, `Choose with --data.member: ${quoteList(found, "or")}.`);
  if (wanted !== undefined)
    refuse(`holds no file ${quote(wanted)}`, suggest(wanted, likely.length > 0 ? likely : files));
  if (files.includes("content.xml")) refuse("is an OpenDocument file", "Save the sheet as xlsx or CSV.");
  return refuse("is an archive with no data file", `Name one with --data.member. ${suggest("", files)}`);
}
