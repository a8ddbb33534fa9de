import { dateFromSerial, format, getFormatInfo } from "numfmt";
import { memoByText } from "../../model/memo.ts";
import { plainNumber } from "../../rules/values/decimal.ts";

/** Gathers the runs of a text, without the readings that Japanese workbooks keep beside them. */
export class RichText {
  #text = "";
  #isInText = false;
  #isInReading = false;

  open(name: string): void {
    if (name === "rPh") this.#isInReading = true;
    this.#isInText = name === "t" && !this.#isInReading;
  }

  close(name: string): void {
    if (name === "rPh") this.#isInReading = false;
    this.#isInText = false;
  }

  add(text: string): void {
    if (this.#isInText) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return withoutEscapes(text);
  }
}

/** `_x000D_` stands for a character that XML cannot hold. */
export function withoutEscapes(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

const SHOWN_DIGITS = 15;
const DAYS_1900_TO_1904 = 1462;
const LAST_DAY = 2_958_465;
const SECONDS_A_DAY = 86_400;

const kindOf = memoByText((pattern) => {
  const { type } = getFormatInfo(pattern);
  if (type === "date" || type === "datetime" || type === "time") return type;
  const places = pattern.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, "");
  return /^[- ()]*0[- ()0]*0[- ()]*$/.test(places.split(";")[0] ?? "") ? "padded" : "number";
});

function dateText(serial: number, showsTime: boolean): string {
  // Half a second more, since a sheet keeps 09:00 as a little less than that.
  const [year, ...rest] = dateFromSerial(serial + 0.5 / SECONDS_A_DAY);
  const [month, day, ...clock] = rest.map((part) => String(part).padStart(2, "0"));
  const time = clock.join(":").replace(/:00$/, "");
  return `${year}-${month}-${day}${showsTime && time !== "00:00" ? ` ${time}` : ""}`;
}

/** A number as its cell shows it, except that dates are YYYY-MM-DD and amounts are plain. */
export function numberText(number: number, pattern: string, is1904: boolean): string {
  const kind = kindOf(pattern);
  if (kind === "time" || (kind === "padded" && Number.isInteger(number)))
    return format(pattern, number, { throws: false, nbsp: false });
  const serial = number + (is1904 ? DAYS_1900_TO_1904 : 0);
  const isDate = (kind === "date" || kind === "datetime") && serial >= 1 && serial < LAST_DAY + 1;
  return isDate ? dateText(serial, kind === "datetime") : plainNumber(Number(number.toPrecision(SHOWN_DIGITS)));
}
