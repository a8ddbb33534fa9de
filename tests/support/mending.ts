import { release } from "../fixtures/protect/release.js";

/** In the page: the key that a proposed successor's control had before the release. */
function keyAt(path) {
  const element = document.querySelector(path[0]);
  return path.length === 1 ? element?.dataset.was : undefined;
}

/**
 * Drafts a page's main form with a rule on each field that has a name or an id, and then mends it after each seeded
 * release. Gives the keys that were lost and `found` again, lost and `missed`, `removed` and left alone, or pointed at a
 * `wrong` field.
 */
export async function mendReleases(extension, address, seeds) {
  const tab = await extension.open(address);
  const tabId = await extension.tabIdOf(tab);
  const results = { found: [], missed: [], removed: [], wrong: [] };
  const [draft] = await extension.send("draftForms", { tabId });
  const named =
    draft?.form.fields.filter(({ key, locator }) => !locator && !key.includes("*")).map(({ key }) => key) ?? [];
  const isPlain = (keys) =>
    keys.filter((key) =>
      [...document.querySelectorAll("input:not([type=hidden]), select, textarea")].some(
        ({ name, id }) => name === key || (id === key && !document.getElementsByName(key)[0]),
      ),
    );
  const keys = await tab.evaluate(isPlain, named);
  for (const seed of keys.length > 0 ? seeds : []) {
    const { selector, traits } = draft.form;
    const fields = Object.fromEntries(keys.map((key) => [key, "required"]));
    const profile = { name: "Drafted", sites: ["*"], forms: [{ selector, fields, traits }] };
    await tab.reload();
    const removed = await tab.evaluate(release, { keys, seed });
    const forms = await extension.send("tryProfiles", { tabId, profiles: [profile] });
    const [{ mends = [] }] = forms.sort((a, b) => (a.lost?.length ?? 0) - (b.lost?.length ?? 0));
    const lost = await tab.evaluate(
      (all) => all.filter((key) => !document.getElementsByName(key)[0] && !document.getElementById(key)),
      keys,
    );
    for (const key of new Set([...lost, ...removed])) {
      const mend = mends.find(({ change }) => (change.rename ?? change.point) === key);
      const outcome = mend
        ? (await tab.evaluate(keyAt, mend.path)) === key
          ? "found"
          : "wrong"
        : removed.includes(key)
          ? "removed"
          : "missed";
      results[outcome].push({ seed, key, to: mend?.after });
    }
  }
  await tab.close();
  return results;
}
