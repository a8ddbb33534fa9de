import type { Data } from "../../../rules/dialect.ts";
import type { Values } from "./bound-field.ts";
import type { Located, Locator } from "./locator.ts";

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
        if (namesakes === 1 || key.includes("*")) data[name] = input.read();
        else {
          // A row that does not count keeps its place, so that the lists of two names stay side by side.
          data[name] ??= new Array(namesakes).fill("");
          (data[name] as unknown[])[place] = input.read();
        }
      }
    }
    this.data = Object.assign(data, others);
  }
}
