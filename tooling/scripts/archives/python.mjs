// Writes the Python package's generated functions, with their types and docstrings.
import { alternatives } from "./catalogue.mjs";

const results = ["results: Results", "A result, a list of them, or a dict whose keys label them."];
const kinds = {
  estimator: {
    leading: [["data: Data", "A data frame, a NumPy array, or the paths of data files."]],
    returns: "Result",
    body: (target) => `fit_model("${target}", _given(locals()))`,
  },
  scheme: { leading: [], returns: "dict[str, Any]", body: (target) => `{"scheme": "${target}", **_given(locals())}` },
  plot: {
    leading: [results, ["file: Path | None = None", "A file ending in .pdf, .svg or .png, to write it to."]],
    returns: "Figure",
    body: () => "draw_figure(_given(locals()))",
  },
  table: {
    leading: [results, ["file: Path | None = None", "A file to write it to, in the format of its ending."]],
    returns: "Text",
    body: () => "make_table(_given(locals()))",
  },
};

const keywords = /^(and|as|class|from|global|if|import|in|is|lambda|not|or|pass|return|with|yield)$/;
const symbol = (name) => (keywords.test(name) ? `${name}_` : name);
const simple = { string: "str", integer: "int", number: "float", boolean: "bool", null: "None" };
const literal = (value) => (typeof value === "boolean" ? (value ? "True" : "False") : JSON.stringify(value));

function typesOf(schema) {
  if (schema.format === "period") return ["Date"];
  return alternatives(schema).flatMap((branch) => {
    const choices = branch.enum ?? (branch.const === undefined ? undefined : [branch.const]);
    if (choices) return `Literal[${choices.map(literal).join(", ")}]`;
    if (branch.type === "array") return `Many[${typeOf(branch.items ?? {})}]`;
    if (branch.type === "object") return branch.properties?.scheme ? ["str", "Group"] : "Group";
    return simple[branch.type] ?? "Any";
  });
}

const typeOf = (schema) => [...new Set(typesOf(schema))].join(" | ");
const pathArguments = { out: "Path", checkpoint: "Path", font: "Path", saveDraws: "bool | Path", plugin: "Many[Path]" };

function wrapped(text, indent) {
  const safe = text.replaceAll("\\", "\\\\").replaceAll('"""', "'''");
  return safe.match(/\S.{0,99}(?=\s|$)|\S+/g).map((line) => " ".repeat(indent) + line);
}

function generate({ kind, target, name, summary, args }) {
  const { leading, returns, body } = kinds[kind];
  const formal = ({ name, schema, isRequired }) =>
    `${symbol(name)}: ${pathArguments[name] ?? typeOf(schema)}${isRequired ? "" : " | None = None"}`;
  const formals = [...leading.map(([own]) => own), ...(args.length > 0 ? ["*"] : []), ...args.map(formal)];
  const help = [
    ...leading.flatMap(([own, text]) => [`    ${own.split(":")[0]}`, ...wrapped(text, 8)]),
    ...args.flatMap((own) => [
      `    ${symbol(own.name)}`,
      ...wrapped(own.help, 8),
      ...own.parts.flatMap((part) => wrapped(`- ${part.name}: ${part.help}`, 8)),
    ]),
  ];
  return [
    `def ${name}(${formals.map((own) => `\n    ${own},`).join("")}\n) -> ${returns}:`,
    `    """${summary}.\n`,
    ...(help.length > 0 ? ["    Parameters", "    ----------", ...help] : []),
    `    """`,
    `    return ${body(target)}\n`,
  ].join("\n");
}

export function pythonModule(functions) {
  const head = `"""Generated from the schemas of the command line."""

from __future__ import annotations

from typing import Any, Literal

from ._calls import fit_model
from ._exhibits import Figure, Text, draw_figure, make_table
from ._result import Result, Results
from ._types import Data, Date, Group, Many, Path

__all__ = ${JSON.stringify(functions.map(({ name }) => name))}


def _given(arguments: dict[str, Any]) -> dict[str, Any]:
    return {name.rstrip("_"): value for name, value in arguments.items() if value is not None}
`;
  return [head, ...functions.map(generate)].join("\n\n");
}
