// Small files in binary formats, written from the formats' descriptions.
import { strToU8, zipSync } from "fflate";

const cellXml = (cell, reference) => {
  if (cell === null) return "";
  if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
  if (typeof cell === "string") return `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<c r="${cell.at ?? reference}" ${cell.attributes ?? ""}><v>${cell.value}</v></c>`;
};

/** Style 1 is a built-in date, style 2 a custom one, and style 3 a number with a "d" in its unit. */
export function workbook(sheets, { properties = "", parts = {} } = {}) {
  const entries = Object.entries(sheets);
  const sheetXml = (rows) =>
    rows
      .map(
        (cells, i) =>
          `<row r="${i + 1}">${cells.map((cell, j) => cellXml(cell, `${"ABCDEF"[j]}${i + 1}`)).join("")}</row>`,
      )
      .join("");
  const files = {
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${entries.map(([name], i) => `<sheet name="${name}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${entries.map((_, i) => `<Relationship Id="r${i}" Target="worksheets/${i}.xml"/>`).join("")}</Relationships>`,
    "xl/sharedStrings.xml": "<sst><si><r><t>S&amp;</t></r><r><t>P</t></r></si></sst>",
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="mmm\\-yy"/><numFmt numFmtId="165" formatCode="0.0&quot; days&quot;;[Red]0.0"/></numFmts><cellXfs>${[0, 14, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      entries.map(([, rows], i) => [
        `xl/worksheets/${i}.xml`,
        `<worksheet><sheetData>${sheetXml(rows)}</sheetData></worksheet>`,
      ]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}

const stataTypes = {
  byte: [251, "Int8", 1],
  int: [252, "Int16", 2],
  long: [253, "Int32", 4],
  float: [254, "Float32", 4],
  double: [255, "Float64", 8],
  alias: [256],
};

/** Each variable is `[name, type, format, values]`, and the type "str" holds eight bytes. */
export function stata(release, variables, littleEndian = true) {
  const number = (kind, size, value) => {
    const view = new DataView(new ArrayBuffer(size));
    view[`set${kind}`](0, value, littleEndian);
    return Buffer.from(view.buffer);
  };
  const whole = (size, value) =>
    size === 8 ? number("BigUint64", 8, BigInt(value)) : number(`Uint${8 * size}`, size, value);
  const padded = (text, size) => Buffer.concat([Buffer.from(text)], size);
  const join = (...parts) => Buffer.concat(parts.flat(3).map((part) => Buffer.from(part)));
  const [count, rows] = [variables.length, variables[0][3]];
  const cell = (type, value) =>
    type === "str" || type === "alias"
      ? padded(String(value), type === "str" ? 8 : 0)
      : number(stataTypes[type][1], stataTypes[type][2], value);
  const data = rows.map((_, i) => variables.map(([, type, , values]) => cell(type, values[i])));
  const names = variables.map(([name]) => padded(name, release < 118 ? 33 : 129));
  const formats = variables.map(([, , format]) => padded(format, release === 113 ? 12 : release < 118 ? 49 : 57));
  if (release < 117) {
    const types = Buffer.from(variables.map(([, type]) => stataTypes[type]?.[0] ?? 8));
    const head = [
      Buffer.from([release, littleEndian ? 2 : 1, 1, 0]),
      whole(2, count),
      whole(4, rows.length),
      padded("", 99),
    ];
    return join(head, types, names, padded("", 2 * count + 2), formats, padded("", 114 * count + 5), data);
  }
  const tag = (name, ...content) => join(`<${name}>`, content, `</${name}>`);
  const countBytes = release === 119 ? 4 : 2;
  const head = (dataAt) =>
    join(
      "<stata_dta>",
      tag(
        "header",
        tag("release", `${release}`),
        tag("byteorder", littleEndian ? "LSF" : "MSF"),
        tag("K", whole(countBytes, count)),
        tag("N", whole(release === 117 ? 4 : 8, rows.length)),
        tag("label", padded("", release === 117 ? 1 : 2)),
        tag("timestamp", padded("", 1)),
      ),
      tag(
        "map",
        Array.from({ length: 14 }, (_, i) => whole(8, i === 9 ? dataAt : 0)),
      ),
      tag(
        "variable_types",
        variables.map(([, type]) => whole(2, type === "str" ? 8 : 65_781 - stataTypes[type][0])),
      ),
      tag("varnames", names),
      tag("sortlist", padded("", countBytes * (count + 1))),
      tag("formats", formats),
    );
  return join(head(head(0).length), tag("data", data), "</stata_dta>");
}
