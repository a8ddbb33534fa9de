import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { freeKey } from "../../../src/model/own.ts";
import { DIALECT_NAMES } from "../../../src/model/profile.ts";
import { changesBetween } from "../../../src/options/changes/diff.ts";
import { asFieldSpec, at, entriesOf, orElse } from "../../../src/options/editor/draft/slot.ts";
import { profileText } from "../../../src/options/editor/json/profile-text.ts";
import { rulesAsText, rulesFromText } from "../../../src/options/wording/dialects.ts";
import { renameField } from "../../../src/profiles/rewrite.ts";
import { profilesIn } from "../../fixtures/options/profiles.ts";

function edited(value, edit) {
  let result = value;
  edit({ value, path: [], readOnly: false, set: (changed) => (result = changed) });
  return result;
}

const firstField = (profile) => asFieldSpec(entriesOf(at(at(at(profile, "forms"), 0), "fields"))[0][1]);

describe.each(DIALECT_NAMES)("in %s", (dialect) => {
  const withField = profilesIn(dialect).filter(({ forms }) => Object.keys(forms[0].fields).length > 0);

  test("an edit changes its own key and nothing else, not even the order", () => {
    fc.assert(
      fc.property(withField, (profile) => {
        const original = JSON.stringify(profile);
        const [[key, entry]] = Object.entries(profile.forms[0].fields);
        const expected = JSON.parse(original);
        const spec = typeof entry === "string" || Array.isArray(entry) ? { rules: entry } : entry;
        expected.forms[0].fields[key] = { ...spec, display: "New name" };

        const result = edited(profile, (slot) => at(firstField(slot), "display").set("New name"));
        expect(JSON.stringify(result)).toBe(JSON.stringify(expected));
        expect(JSON.stringify(profile)).toBe(original);
        expect(changesBetween(profile, result).map(({ path }) => path)).toEqual([
          ["forms", 0, "fields", key, "display"],
        ]);
      }),
      { numRuns: 30 },
    );
  });

  test("rules keep their form on the way through a text control", () => {
    fc.assert(
      fc.property(withField, (profile) => {
        const result = edited(profile, (slot) => {
          const rules = at(firstField(slot), "rules");
          rules.set(rulesFromText(rulesAsText(rules.value)));
        });
        expect(JSON.stringify(result)).toBe(JSON.stringify(profile));
      }),
      { numRuns: 30 },
    );
  });
});

test("emptying an optional key takes it out, and its container with the last of them", () => {
  const clear = (name) => (slot) => orElse(at(orElse(at(slot, "classes"), {}), name), "").set("");
  const once = edited({ classes: { valid: "a", invalid: "b" } }, clear("valid"));
  expect(once).toStrictEqual({ classes: { invalid: "b" } });
  expect(edited(once, clear("invalid"))).toStrictEqual({});
});

test("a new key is one that neither the record nor every object has", () => {
  expect(freeKey({ city: "", city_2: "" }, "city")).toBe("city_3");
  expect(freeKey({}, "constructor")).toBe("constructor_2");
});

test("a renamed field keeps its place, and what refers to it follows", () => {
  const fields = {
    start: "date",
    end: { rules: "after:start|not_in:start", when: { start: "required" } },
    note: "required_with:end,start",
    both: { rules: " required ", combine: { fields: ["start", "end"], format: "{0}{1}" } },
  };
  expect(Object.entries(renameField({ fields }, "start", "from").fields)).toEqual([
    ["from", "date"],
    ["end", { rules: "after:from|not_in:start", when: { from: "required" } }],
    ["note", "required_with:end,from"],
    ["both", { rules: " required ", combine: { fields: ["from", "end"], format: "{0}{1}" } }],
  ]);
});

test("the JSON of a profile with long lists reads back the same, in few lines", () => {
  const lists = { none: [], rows: [["$&", "b"]], long: Array.from({ length: 10_001 }, (_, n) => `"${n}`) };
  const profile = { name: '\n  "lists": 0', lists, sites: [], forms: [] };
  expect(JSON.stringify(JSON.parse(profileText(profile)))).toBe(JSON.stringify(profile));
  expect(profileText(profile).split("\n").length).toBeLessThan(520);
});
