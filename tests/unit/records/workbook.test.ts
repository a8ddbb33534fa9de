import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openRecords } from "../../../src/records/open.ts";
import { DataError } from "../../../src/records/types.ts";
import { workbook, workbookParts, zipped } from "../../support/workbook.ts";

async function read(bytes, options = {}, size = bytes.length) {
  const file = {
    name: "book.xlsx",
    size,
    bytes: (async function* () {
      yield bytes;
    })(),
  };
  const { batches, sheet } = await openRecords(file, undefined, options);
  const rows = [];
  for await (const batch of batches) rows.push(...batch);
  return { sheet, rows, records: rows.map(({ data }) => ({ ...data })) };
}

const refusal = (...args) =>
  read(...args).then(
    () => "read",
    (error) => error.code ?? error,
  );

test.each([
  [0.1 + 0.2, "0.3"],
  [1e21, "1000000000000000000000"],
  [1e-7, "0.0000001"],
  [[1234.5, '#,##0.00 "€"'], "1234.5"],
  [[0.2, 9], "0.2"],
  [[12, '0 "days"'], "12"],
  [[1067, "00000"], "01067"],
  [[10671234, "00000\\-0000"], "01067-1234"],
  [[4711, '"PO-"000000'], "PO-004711"],
  [[12.5, "00000"], "12.5"],
  [[46_381, 14], "2026-12-25"],
  [[46_381, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy"], "2026-12-25"],
  [[46_381, 57], "2026-12-25"],
  [[46_381.6, "dd.mm.yyyy"], "2026-12-25"],
  [[46_381, 22], "2026-12-25"],
  [[46_381.374_999_999, 22], "2026-12-25 09:00"],
  [[59, 14], "1900-02-28"],
  [[0.0625, 20], "1:30"],
  [[1.5, "[h]:mm"], "36:00"],
  ["a & <b> 🍵", "a & <b> 🍵"],
  ["one_x000D_\ntwo", "one\r\ntwo"],
  [{ type: "b", raw: "<v>1</v>" }, "TRUE"],
  [{ type: "e", raw: "<f>1/0</f><v>#DIV/0!</v>" }, "#DIV/0!"],
  [{ type: "str", raw: "<f>A1</f><v>&#x1F375;</v>" }, "🍵"],
  [{ type: "str", raw: '<f>""</f><v></v>' }, ""],
  [{ raw: "<f>1+1</f><v>2</v>" }, "2"],
  [{ type: "d", raw: "<v>2026-12-25T00:00:00Z</v>" }, "2026-12-25"],
  [{ type: "inlineStr", raw: "<is><r><t>山</t></r><r><t>田</t></r><rPh><t>ヤマダ</t></rPh></is>" }, "山田"],
])("the cell %j reads as %j", async (cell, text) => {
  const { records } = await read(
    workbook({
      Data: [
        ["id", "value"],
        ["x", cell],
      ],
    }),
  );
  expect(records).toEqual([{ id: "x", value: text }]);
});

test("days may be counted from 1904", async () => {
  const { records } = await read(workbook({ Data: [["day"], [[44_919, 14]]] }, { is1904: true }));
  expect(records).toEqual([{ day: "2026-12-25" }]);
});

test("elements may have a prefix, and cells need no address", async () => {
  const parts = workbookParts({
    Data: [
      ["a", "b"],
      [1, 2],
    ],
  });
  const sheet = "xl/worksheets/s0.xml";
  parts[sheet] = parts[sheet]
    .replace(/ r="\w+"/g, "")
    .replace(/<(\/?)/g, "<$1x:")
    .replace("xmlns", "xmlns:x");
  expect((await read(zipped(parts))).records).toEqual([{ a: "1", b: "2" }]);
});

test("a title and empty rows are passed over, and records keep the sheet's line numbers", async () => {
  const { rows } = await read(
    workbook({ Data: [["Orders"], [], ["a", "b", "c"], [1, null, 3], [null, " "], [4, 5, 6]] }),
  );
  expect(rows.map(({ line, data }) => [line, ...Object.values(data)])).toEqual([
    [4, "1", "", "3"],
    [6, "4", "5", "6"],
  ]);
});

test("the first sheet on show that has a table is read, unless another is named", async () => {
  const book = workbook({ "(Old)": [["a"], [0]], Cover: [], "Q1 & Q2": [["a"], [1]], Q3: [["a"], [3]] });
  expect(await read(book)).toMatchObject({ sheet: { name: "Q1 & Q2" }, records: [{ a: "1" }] });
  expect((await read(book, { sheet: "q3" })).records).toEqual([{ a: "3" }]);
  expect(await refusal(book, { sheet: "Q4" })).toBe("records_noSheet");
});

describe("is refused", () => {
  const parts = workbookParts({ Data: [["a"], ["one"], ["two"]] });
  const sheet = "xl/worksheets/s0.xml";
  const changed = (text) => zipped({ ...parts, [sheet]: text });

  /** Makes the archive's table of contents give each part another size. */
  function declaring(bytes, size) {
    for (let at = bytes.indexOf("PK\x01\x02"); at >= 0; at = bytes.indexOf("PK\x01\x02", at + 1))
      if (bytes.toString("latin1", at + 46).startsWith(sheet)) bytes.writeUInt32LE(size, at + 24);
    return bytes;
  }

  function flipped() {
    const bytes = zipped(parts, 0);
    bytes.write("One", bytes.indexOf("one"));
    return bytes;
  }

  test.each([
    ["cut short", () => zipped(parts).subarray(0, 900), "records_damaged"],
    ["with a changed byte", flipped, "records_damagedPart"],
    ["with a sheet that ends early", () => changed(parts[sheet].split('<row r="3"')[0]), "records_damagedPart"],
    ["with a text that it lacks", () => changed(parts[sheet].replace("<v>2<", "<v>9<")), "records_damagedPart"],
    ["with an endless tag", () => changed(`<worksheet a="${"a".repeat(5e6)}`), "records_damagedPart"],
    [
      "with a formula never worked out",
      () => workbook({ Data: [["a"], [{ raw: "<f>1+1</f><v/>" }]] }),
      "records_uncalculated",
    ],
    ["that unpacks to too much", () => declaring(zipped(parts), 501 * 2 ** 20), "records_unpackedSize"],
    [
      "that unpacks to more than it says",
      () => declaring(changed(`<a>${"<b/>".repeat(1e6)}</a>`), 300),
      "records_damagedPart",
    ],
    ["with a password", () => Buffer.from("d0cf11e0a1b11ae1".padEnd(1024, "0"), "hex"), "records_encrypted"],
    ["that is another archive", () => zipped({ "content.xml": "<a/>" }), "records_notWorkbook"],
  ])("a workbook %s", async (_, make, code) => {
    expect(await refusal(make())).toBe(code);
  });

  test("a workbook that is too large, by its size alone", async () => {
    expect(await refusal(zipped(parts), {}, 51 * 2 ** 20)).toBe("records_workbookSize");
  });

  test("a workbook with any byte changed, unless it reads the same", async () => {
    const whole = zipped(parts);
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 4, max: whole.length - 1 }),
        fc.integer({ min: 1, max: 255 }),
        async (at, mask) => {
          const bytes = Buffer.from(whole);
          bytes[at] ^= mask;
          const outcome = await read(bytes).catch((error) => error);
          if (!(outcome instanceof DataError)) expect(outcome.records).toEqual([{ a: "one" }, { a: "two" }]);
        },
      ),
      { numRuns: 200 },
    );
  });
});
