import { isInputError } from "@shockwise/core";
import { Parser } from "saxen";
import { countUnpacked, damaged, dataLimits, requireWithin } from "../../limits";
import type { Log } from "../../report";
import { decodeText } from "../decode";
import type { Zip } from "../packed/zip";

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

/** Only the parts that are walked are unpacked. Their names match despite case, as the format has it. */
export function openParts({ sizes, unpack }: Zip, log: Log): WalkPart {
  for (const size of sizes.values()) countUnpacked(log, size);
  const fold = (path: string): string => path.toLowerCase().replaceAll("\\", "/").replaceAll("%20", " ");
  const paths = new Map([...sizes.keys()].map((path) => [fold(path), path]));
  return (wanted, handlers) => {
    const path = paths.get(fold(wanted));
    try {
      if (path !== undefined) walkXml(decodeText(unpack(path)), handlers, log.source);
    } catch (error) {
      throw isInputError(error) ? error : damaged(log.source, "a workbook", (error as Error).message);
    }
  };
}
