import type { Scope } from "../dialect.ts";
import { tableOf } from "../keys.ts";
import { isEmpty, textOfItems } from "../values/text.ts";
import type { Rule, ValueBehaviour } from "./definition.ts";

/** By way of capitals, so that `ß` and `SS` come out alike. */
function folded(value: unknown): string {
  return textOfItems(value).trim().normalize().toUpperCase().toLowerCase();
}

export const unique: Rule = {
  name: "unique",
  title: "Not repeated",
  help: "No earlier row has the value, whatever its case and outer spaces; with other fields, not together with the same values in those. In a data file, a field outside rows is compared with earlier records.",
  message: "Enter a value that is not used yet.",
  params: [{ type: "field", label: "fields", many: true, optional: true }],
  examples: [{ valid: [["A-1", "B-2"]], invalid: [["A-1", " a-1"]] }],
  build(others, { key }): ValueBehaviour {
    const keys = [key, ...others];
    const table = tableOf(keys, key);
    const identity = (scope: Scope): string => JSON.stringify(keys.map((each) => folded(scope.get(each))));
    const rowId = ({ name, place }: Scope): string => (key.includes("*") ? name : String(place));

    /** For each row that repeats one, the number of the first. */
    function repeats(rows: readonly Scope[]): Map<string, number> {
      const firsts = new Map<string, number>();
      const found = new Map<string, number>();
      for (const [index, row] of rows.entries()) {
        if (isEmpty(row.get(key))) continue;
        const id = identity(row);
        const first = firsts.get(id);
        if (first === undefined) firsts.set(id, index + 1);
        else found.set(rowId(row), first);
      }
      return found;
    }

    function earlierRow(scope: Scope): number | undefined {
      const found = scope.acrossRows(table, repeats);
      if (key.includes("*") || scope.place !== undefined) return found.get(rowId(scope));
      return found.values().next().value ?? scope.earlierRecord(JSON.stringify(keys), identity(scope));
    }

    return {
      uses: { reads: others, scans: keys },
      value: (_, scope) => earlierRow(scope) === undefined,
      explain: (_, scope, translate) => translate("ruleHint_repeated", { row: earlierRow(scope) ?? "" }),
    };
  },
};
