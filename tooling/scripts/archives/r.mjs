// Writes the R package's generated functions, with their help pages.
const results = ["results", "A result, or a list of them. The list's names label them."];
const kinds = {
  estimator: {
    leading: [["data", "A data frame, a matrix, a ts, zoo or xts series, or the paths of data files."]],
    body: (target) => `fit_model("${target}", given_arguments(environment()))`,
    value: "A \\link{shockwise_result}.",
  },
  scheme: {
    leading: [],
    body: (target) => `scheme_choice("${target}", given_arguments(environment()))`,
    value: "A list, for the argument \\code{identify} of a VAR such as \\code{\\link{svar}}.",
  },
  plot: {
    prefix: "shockwise_",
    leading: [
      results,
      ["file", "A file ending in .pdf, .svg or .png. Without one, the current device is drawn on.", true],
    ],
    body: () => "draw_figure(given_arguments(environment()))",
    value: "The file's name, invisibly.",
  },
  table: {
    prefix: "shockwise_",
    leading: [results, ["file", "A file to write it to, in the format of its ending.", true]],
    body: () => "make_table(given_arguments(environment()))",
    value: "The table as text, or the file's name.",
  },
};

const reserved = /^(if|else|repeat|while|function|for|next|break|in)$/;
const symbol = (name) => (/^[a-z][\w.]*$/i.test(name) && !reserved.test(name) ? name : `\`${name}\``);
const escaped = (text) => text.replace(/[\\%{}]/g, "\\$&");

function helpOf({ help, parts }) {
  const items = parts.map((part) => `\\item{\\code{${part.name}}}{${escaped(part.help)}}`);
  return [
    escaped(help),
    ...(items.length > 0 ? ["Its parts, in a named list:", "\\describe{", ...items, "}"] : []),
  ].join("\n");
}

function generate({ kind, target, name: base, summary, args }) {
  const { prefix = "", leading, body, value } = kinds[kind];
  const name = prefix + base;
  const all = [
    ...leading.map(([name, help, isOptional]) => ({ name, help, parts: [], isRequired: !isOptional })),
    ...args,
  ];
  const formals = all.map((own) => `\n  ${symbol(own.name)}${own.isRequired ? "" : " = NULL"}`).join(",");
  const items = all.map((own) => `\\item{${own.name}}{${helpOf(own)}}`);
  const page = [
    "\\encoding{UTF-8}",
    `\\name{${name}}`,
    `\\alias{${name}}`,
    `\\title{${escaped(summary)}}`,
    `\\description{${escaped(summary)}. An argument that is NULL keeps its default. A single value serves where a list is wanted, and NA stands for null.}`,
    `\\usage{\n${name}(${formals})\n}`,
    ...(items.length > 0 ? [`\\arguments{\n${items.join("\n")}\n}`] : []),
    `\\value{${value}}\n`,
  ];
  return { name, code: `${name} <- function(${formals}) {\n  ${body(target)}\n}\n`, page: page.join("\n") };
}

export function rFiles(functions) {
  const all = functions.map(generate);
  return {
    code: ["# Generated from the schemas of the command line.\n", ...all.map(({ code }) => code)].join("\n"),
    exports: all.map(({ name }) => `export(${name})\n`).join(""),
    pages: all.map(({ name, page }) => [name, page]),
  };
}
