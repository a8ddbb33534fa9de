import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const xml = (text) => String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const links = (targets) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
    .map(([kind, target], index) => `<Relationship Id="r${index}" Type="${LINKS}/${kind}" Target="${target}"/>`)
    .join("")}</Relationships>`;

/**
 * The parts of a workbook. `sheets` is name to rows, and a name in brackets is hidden. A cell is a text, a number,
 * `[number, format]` with a format's code or built-in id, `{ raw, type }` for its own XML, or null.
 */
export function workbookParts(sheets, { is1904 = false } = {}) {
  const texts = new Map();
  const formats = new Map([[0, 0]]);
  const indexIn = (map, key) => map.get(key) ?? map.set(key, map.size).get(key);
  function cell(value, column, line) {
    const place = `r="${String.fromCharCode(65 + column)}${line}"`;
    if (value === null) return "";
    if (typeof value === "string") return `<c ${place} t="s"><v>${indexIn(texts, value)}</v></c>`;
    if (value.raw !== undefined) return `<c ${place} t="${value.type ?? "n"}">${value.raw}</c>`;
    const [number, format = 0] = [value].flat();
    return `<c ${place} s="${indexIn(formats, format)}"><v>${number}</v></c>`;
  }
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, column, index + 1)).join("")}</row>`;
  const names = Object.keys(sheets);
  const parts = Object.fromEntries(
    names.map((name, index) => [
      `xl/worksheets/s${index}.xml`,
      `<worksheet ${MAIN}><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`,
    ]),
  );
  const idOf = (format, index) => (typeof format === "number" ? format : 164 + index);
  const codes = [...formats.keys()];
  return {
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/_rels/workbook.xml.rels": links([
      ...names.map((_, index) => ["worksheet", `worksheets/s${index}.xml`]),
      ["sharedStrings", "/xl/sharedStrings.xml"],
      ["styles", "styles.xml"],
    ]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${LINKS}"><workbookPr date1904="${is1904}"/><sheets>${names
      .map(
        (name, index) =>
          `<sheet name="${xml(name)}" r:id="r${index}"${name.startsWith("(") ? ' state="hidden"' : ""}/>`,
      )
      .join("")}</sheets></workbook>`,
    ...parts,
    "xl/sharedStrings.xml": `<sst ${MAIN}>${[...texts.keys()].map((text) => `<si><t>${xml(text)}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><numFmts>${codes
      .map((code, index) =>
        typeof code === "string" ? `<numFmt numFmtId="${idOf(code, index)}" formatCode="${xml(code)}"/>` : "",
      )
      .join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${codes
      .map((code, index) => `<xf numFmtId="${idOf(code, index)}"/>`)
      .join("")}</cellXfs></styleSheet>`,
  };
}

export function zipped(parts, level = 1) {
  const entries = Object.entries(parts).map(([path, text]) => [path, typeof text === "string" ? strToU8(text) : text]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

export const workbook = (sheets, options) => zipped(workbookParts(sheets, options));

/** Past orders, of which every 400th has a slip in its number and every 500th in its status. */
export function orderRows(count) {
  const record = (n) => [
    n % 400 ? `PO-${String(n).padStart(6, "0")}` : `PO${n}`,
    `buyer${n % 977}@example.com`,
    [1000 + ((n * 37) % 90_000), "00000"],
    [46_023 + (n % 365), 14],
    1 + (n % 9),
    ((n * 7919) % 49_999) / 100,
    n % 500 ? ["open", "paid", "void"][n % 3] : `opne ${n}`,
    n % 3 ? `Call before ${n % 12} o'clock about lot ${n}` : null,
  ];
  return [
    ["PO", "Email", "Zip", "Due", "Qty", "Price", "Status", "Note"],
    ...Array.from({ length: count }, (_, index) => record(index + 1)),
  ];
}
