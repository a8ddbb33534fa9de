import fc from "fast-check";
import { expect, test } from "vitest";
import { completedYears, dayNumber } from "../../../src/rules/values/calendar.ts";
import { dateFormat } from "../../../src/rules/values/date-format.ts";
import { compareDecimals, isMultiple, plainNumber } from "../../../src/rules/values/decimal.ts";
import { countGraphemes } from "../../../src/rules/values/graphemes.ts";
import { numberFormat } from "../../../src/rules/values/local-numbers.ts";
import { PLAIN_NUMBERS, roughValue } from "../../../src/rules/values/number-format.ts";

const day = fc.integer({ min: -365, max: 36_000 });

test("a written date reads back as the same day", () => {
  const format = fc.constantFrom("YYYY-MM-DD", "DD/MM/YYYY", "M/D/YY", "d.m.yyyy", "YYYYMMDD", "(YYYY) [M]+D");
  fc.assert(fc.property(format.map(dateFormat), day, ({ read, write }, days) => read(write(days)) === days));
});

test("a day is real just when the calendar has it", () => {
  const part = (max) => fc.integer({ min: 0, max });
  fc.assert(
    fc.property(part(2400), part(13), part(32), (year, month, date) => {
      const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
      const length = [0, 31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0][month];
      expect(dayNumber(year, month, date) !== undefined).toBe(year > 0 && date > 0 && date <= length);
    }),
    { numRuns: 2000 },
  );
});

test("a year is completed on the anniversary and not a day earlier", () => {
  const part = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(part(1900, 2100), part(1, 12), part(1, 28), part(1, 120), (year, month, date, years) => {
      const [born, birthday] = [dayNumber(year, month, date), dayNumber(year + years, month, date)];
      expect([completedYears(born, birthday - 1), completedYears(born, birthday)]).toEqual([years - 1, years]);
    }),
  );
});

test("a number reads as its locale writes it", () => {
  const locale = fc.constantFrom("en", "de", "fr", "es", "ja", "de-CH", "de-AT", "en-IN", "sv", "pt-BR", "ru", "pl");
  fc.assert(
    fc.property(
      locale,
      fc.integer().map((cents) => cents / 100),
      (tag, number) => {
        expect(Number(numberFormat(tag).read(number.toLocaleString(tag)))).toBe(number);
      },
    ),
    { numRuns: 1000 },
  );
});

test("any JavaScript number has a plain form", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(fc.property(finite, (number) => Number(PLAIN_NUMBERS.read(plainNumber(number))) === number));
});

test("a plain number has the value that JavaScript gives it, and any other text has none", () => {
  const digits = fc.string({ unit: fc.constantFrom(..."0123456789"), maxLength: 18 });
  const mark = fc.constantFrom("", "", ".", ".", "-", "e", " ", "/", ":", "٣");
  fc.assert(
    fc.property(fc.constantFrom("", "-", "+"), digits, mark, digits, fc.oneof(fc.constant(""), mark), (...parts) => {
      const text = parts.join("");
      expect(roughValue(text)).toBe(/^-?\d*\.?\d+$/.test(text) ? Number(text) : Number.NaN);
      expect(roughValue(text, true)).toBe(/^-?\d+$/.test(text) ? Number(text) : Number.NaN);
    }),
    { numRuns: 5000 },
  );
});

test("decimals compare and divide as whole numbers do", () => {
  const decimal = (units) => {
    const digits = String(units < 0n ? -units : units).padStart(21, "0");
    return `${units < 0n ? "-" : ""}${digits.slice(0, -20)}.${digits.slice(-20)}`.replace(/\.?0*$/, "") || "0";
  };
  const units = fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n });
  const near = fc.bigInt({ min: -2n, max: 2n });
  fc.assert(
    fc.property(units, near, fc.bigInt({ min: 1n, max: 10n ** 22n }), (a, gap, step) => {
      expect(compareDecimals(decimal(a + gap), decimal(a))).toBe(Math.sign(Number(gap)));
      expect(isMultiple(decimal(a * step + gap), decimal(step))).toBe((a * step + gap) % step === 0n);
    }),
    { numRuns: 1000 },
  );
});

test("characters are counted as the segmenter counts the whole text", () => {
  const unit = fc.constantFrom("a", "\r", "\n", "\u0301", "\u200d", "👩", "🏽", "🇩", "ᄒ", "ᅡ", "\u0301".repeat(300));
  const latin = fc.constantFrom(..."aaaaé ", "\t", "\n", "\0", "\u00ad", "\r\n");
  const texts = [unit, latin].map((each) => fc.string({ unit: each, maxLength: 400, size: "max" }));
  fc.assert(
    fc.property(fc.oneof(...texts), fc.nat(400), (text, limit) => {
      const count = [...new Intl.Segmenter().segment(text)].length;
      expect(countGraphemes(text)).toBe(count);
      expect(Math.min(countGraphemes(text, limit), limit)).toBe(Math.min(count, limit));
    }),
  );
});
