import { isBox } from "../../../page/controls.ts";
import { UNREADABLE } from "../../../page/values.ts";
import { widgetOf } from "../../../page/widgets/index.ts";
import type { FieldValue } from "../../../page/widgets/widget.ts";
import type { Data } from "../../../rules/dialect.ts";
import type { Values } from "./bound-field.ts";
import type { Located, Locator } from "./locator.ts";

/** What was last read from a plain text box. A `Located` lasts only while the form has the same fields. */
const lastRead = new WeakMap<Located, { typed: string; value: FieldValue }>();

/** Asking a control's widgets takes most of the time of a long sum, and gives the same while its text is the same. */
function readAgain(input: Located): FieldValue {
  const { controls } = input.field;
  const [box] = controls;
  if (!(box instanceof HTMLInputElement) || controls.length > 1) return input.read();
  const typed = box.value || (box.validity.badInput ? UNREADABLE : "");
  const last = lastRead.get(input);
  if (last?.typed === typed) return last.value;
  const value = input.read();
  if (value === box.value && !widgetOf(box) && !isBox(box)) lastRead.set(input, { typed, value });
  return value;
}

/** The values of some keys in every row, as they are at one moment. */
export class AllRows {
  readonly data: Data;
  readonly byName = new Map<string, Located>();

  constructor(locator: Locator, keys: readonly string[], others: Values | undefined) {
    const data: Record<string, unknown> = Object.create(null);
    for (const key of keys) {
      for (const input of locator.column(key)) {
        const { name, namesakes, place } = input;
        if (!this.byName.has(name)) this.byName.set(name, input);
        if (namesakes === 1 || key.includes("*")) data[name] = readAgain(input);
        else {
          // A row that does not count keeps its place, so that the lists of two names stay side by side.
          data[name] ??= new Array(namesakes).fill("");
          (data[name] as unknown[])[place] = readAgain(input);
        }
      }
    }
    this.data = Object.assign(data, others);
  }
}
