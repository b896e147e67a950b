import type { Catalogue, ListedExample, Method, Spec } from "../catalogue/catalogue";
import { isGroup, parseJson } from "../form/spec";

/** What a link carries. It is all after the #, which a browser sends to no server. */
export interface Linked {
  example?: ListedExample;
  method?: Method;
  spec?: Spec;
}

export function toHash({ example, method, spec = {} }: Linked): string {
  const parts = new URLSearchParams();
  if (example) parts.set("example", example.name);
  if (method) parts.set(method.verb, method.name);
  parts.set("options", JSON.stringify(spec));
  return `#${parts}`;
}

/** Undefined for the anchor of a heading, and a message for a link that cannot be followed. */
export function fromHash(hash: string, { examples, methods }: Catalogue): Linked | string | undefined {
  if (!hash.includes("=")) return undefined;
  const parts = new URLSearchParams(hash.slice(1));
  const example = examples.find(({ name }) => name === parts.get("example"));
  const method = methods.find(({ verb, name }) => name === parts.get(verb));
  const options = parts.get("options");
  const spec = options === null ? undefined : parseJson(options);
  if (parts.has("example") && !example) return "The link names an example that is not here. Choose one below.";
  if (!method && (!example || methods.some(({ verb }) => parts.has(verb)))) {
    return "The link names no method that is here. Choose one below.";
  }
  if (options !== null && !isGroup(spec)) return "The options in the link cannot be read. Check that it is whole.";
  return { example, method, spec: spec as Spec | undefined };
}
