import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compileForm } from "../../../src/engine/complete.ts";
import { STARTER_IDS, starterProfile } from "../../../src/options/starters/starters.ts";
import { checkProfile } from "../../../src/profiles/check.ts";

function starter(id, language = "en") {
  const texts = JSON.parse(readFileSync(`_locales/${language}/options.json`, "utf8"));
  return starterProfile(id, (key) => texts[key] ?? "");
}

const errorsOf = (profile, data) => Object.keys(compileForm(profile, profile.forms[0]).validate(data).errors);

describe.each(STARTER_IDS)("the starter %s", (id) => {
  test.each(["en", "de", "fr", "es", "ja"])("needs nothing but a site in %s", (language) => {
    expect(checkProfile({ ...starter(id, language), sites: ["example.com"] })).toEqual([]);
  });

  test("passes its valid examples together, and fails each invalid one alone", () => {
    const profile = starter(id);
    const fields = Object.entries(profile.forms[0].fields);
    const good = Object.fromEntries(fields.map(([key, { examples }]) => [key, examples?.valid[0]]));
    good.confirmation = good.password;
    expect(errorsOf(profile, good)).toEqual([]);
    for (const [key, { examples }] of fields) {
      for (const value of examples?.invalid ?? ["different"])
        expect(errorsOf(profile, { ...good, [key]: value })).toContain(key);
    }
  });
});

test("the sign-up starter leaves a short password alone on a sign-in form", () => {
  expect(errorsOf(starter("signup"), { email: "ana@example.com", password: "hunter2" })).not.toContain("password");
});
