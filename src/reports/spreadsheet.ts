import { oneLine } from "./visible.ts";

/** A spreadsheet that expects another separator starts a cell after any of them, quoted or not. */
const FORMULA_START = /(^\s*|[,;]"*)(?=[=+\-@＝＋－＠])/g;

/** Without it, Excel reads the file in the system's legacy encoding. */
const BYTE_ORDER_MARK = "\ufeff";

function cell(text: string): string {
  const inert = oneLine(text).replace(FORMULA_START, "$1'");
  return /[",;]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** A CSV file in which no cell is run as a formula. */
export function csvText(rows: readonly (readonly string[])[]): string {
  return BYTE_ORDER_MARK + rows.map((cells) => `${cells.map(cell).join(",")}\r\n`).join("");
}

/** A cell of such a file, without the apostrophes that kept it from being a formula. */
export function unescapedCell(text: string): string {
  return text.replace(/(^\s*|[,;]"*)'(?=[=+\-@＝＋－＠])/g, "$1");
}
