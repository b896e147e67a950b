import { InputError, isInputError } from "@shockwise/core";
import { unzipSync } from "fflate";
import { Parser } from "saxen";
import { damaged, dataLimits, requireWithin } from "../limits";
import { decodeText } from "./decode";

export interface XmlHandlers {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Walks one of a workbook's XML files, if it is there. Tags and attributes lose their namespace. */
export type WalkPart = (path: string, handlers: XmlHandlers) => void;

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

function walkXml(xml: string, { open, text, close }: XmlHandlers, source: string): void {
  const parser = new Parser();
  let depth = 0;
  parser.on("openTag", (tag, attributes, decode) => {
    requireWithin(source, ++depth, dataLimits.nesting, "levels of nesting");
    open?.(local(tag), (name) => {
      const all = attributes();
      const value =
        all[name] ?? (name === "id" ? all[Object.keys(all).find((key) => local(key) === name) ?? ""] : undefined);
      return value === undefined ? undefined : decode(value);
    });
  });
  parser.on("closeTag", (tag) => {
    depth--;
    close?.(local(tag));
  });
  parser.on("text", (value, decode) => text?.(decode(value)));
  parser.on("cdata", (value) => text?.(value));
  parser.on("error", (error) => {
    throw error;
  });
  parser.parse(xml);
}

/** Opens a workbook's archive. Only the files that are walked are unpacked, and never beyond their stated size. */
export function openParts(bytes: Uint8Array, source: string): WalkPart {
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw isInputError(error) ? error : damaged(source, "a workbook", (error as Error).message);
    }
  };
  const paths = new Set<string>();
  let unpacked = 0;
  guarded(() =>
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        paths.add(name);
        unpacked += originalSize;
        requireWithin(source, unpacked, dataLimits.unpackedBytes, "bytes unpacked");
        return false;
      },
    }),
  );
  if (!paths.has("xl/workbook.xml")) {
    throw new InputError(
      `${source} is an archive, but no xlsx workbook.`,
      "Unpack it and give the data file inside, or save the sheet as xlsx or CSV.",
    );
  }
  return (path, handlers) =>
    guarded(() => {
      if (!paths.has(path)) return;
      const content = unzipSync(bytes, { filter: ({ name }) => name === path })[path];
      walkXml(decodeText(content), handlers, source);
    });
}
