import { getFormatFromId } from "numfmt";
import { DataError } from "../types.ts";
import type { Archive } from "./archive.ts";
import { RichText } from "./cells.ts";
import { decoded, readWhole } from "./xml.ts";

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

/** What a workbook's sheets share. */
export interface Book {
  sheets: Sheet[];
  texts: string[];
  /** The number format of each style. */
  formats: string[];
  /** Old Macs count days from 1904. */
  is1904: boolean;
}

interface Link {
  id: string;
  kind: string;
  path: string;
}

/** The number formats up to this one are built in. */
const LAST_BUILT_IN = 81;

async function linksOf(archive: Archive, part: string): Promise<Link[]> {
  const list = part.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
  const links: Link[] = [];
  if (archive.sizeOf(list) === undefined) return links;
  await readWhole(archive, list, {
    open(name, attributes): void {
      if (name !== "Relationship") return;
      const { Id: id = "", Type: type = "", Target: target } = attributes();
      const path = decodeURIComponent(new URL(decoded(target), `file:///${part}`).pathname.slice(1));
      links.push({ id, kind: type.slice(type.lastIndexOf("/") + 1), path });
    },
  });
  return links;
}

async function textsIn(archive: Archive, path: string): Promise<string[]> {
  const texts: string[] = [];
  const rich = new RichText();
  await readWhole(archive, path, {
    open: (name) => rich.open(name),
    text: (text) => rich.add(text),
    close: (name) => (name === "si" ? void texts.push(rich.take()) : rich.close(name)),
  });
  return texts;
}

async function formatsIn(archive: Archive, path: string): Promise<string[]> {
  const custom = new Map<number, string>();
  const ids: number[] = [];
  let list = "";
  await readWhole(archive, path, {
    open(name, attributes): void {
      if (name === "numFmts" || name.endsWith("Xfs") || name === "dxfs") list = name;
      if (name === "numFmt" && list === "numFmts")
        custom.set(Number(attributes().numFmtId), decoded(attributes().formatCode));
      if (name === "xf" && list === "cellXfs") ids.push(Number(attributes().numFmtId ?? 0));
    },
  });
  return ids.map((id) => custom.get(id) ?? (id <= LAST_BUILT_IN ? getFormatFromId(id) : "General"));
}

export async function readBook(archive: Archive): Promise<Book> {
  const main = (await linksOf(archive, "")).find(({ kind }) => kind === "officeDocument")?.path;
  const links = main?.endsWith(".xml") ? await linksOf(archive, main) : [];
  const book: Book = { sheets: [], texts: [], formats: [], is1904: false };
  if (!main || !links.some(({ kind }) => kind === "worksheet")) throw new DataError("records_notWorkbook");
  await readWhole(archive, main, {
    open(name, attributes): void {
      if (name === "workbookPr") book.is1904 ||= /^(?:1|true)$/.test(attributes().date1904 ?? "");
      if (name !== "sheet") return;
      const { name: title, state = "visible", ...rest } = attributes();
      const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
      const path = links.find((link) => link.id === id && link.kind === "worksheet")?.path;
      if (path) book.sheets.push({ name: decoded(title), path, isHidden: state !== "visible" });
    },
  });
  for (const { kind, path } of links) {
    if (kind === "sharedStrings") book.texts = await textsIn(archive, path);
    if (kind === "styles") book.formats = await formatsIn(archive, path);
  }
  return book;
}
