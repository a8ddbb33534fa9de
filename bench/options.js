// How the options page copes with a full store: 2,000 profiles, one of them with 500 fields.
import { startExtension } from "./lib/extension.js";

const KEYSTROKES = 9;

function profile(name, fieldCount) {
  const fields = Array.from({ length: fieldCount }, (_, index) => [`field_${index}`, "required|max_length:40"]);
  return { name, sites: [`${name.replace(" ", "-")}.example`], forms: [{ fields: Object.fromEntries(fields) }] };
}

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** The median time from a keystroke to the finished layout. The text alternates between two endings. */
function perKeystroke(control, endings) {
  return control.evaluate(
    async (input, [endings, count]) => {
      const text = input.value;
      const times = [];
      for (let stroke = 0; stroke < count; stroke++) {
        const start = performance.now();
        input.value = text + endings[stroke % 2];
        input.dispatchEvent(new Event("input"));
        await new Promise((rendered) => setTimeout(rendered));
        input.getBoundingClientRect();
        times.push(performance.now() - start);
      }
      return times.sort((a, b) => a - b)[count >> 1];
    },
    [endings, KEYSTROKES],
  );
}

const extension = await startExtension();
try {
  const clients = Array.from({ length: 1999 }, (_, index) => profile(`Client ${index}`, 12));
  await extension.importProfiles([profile("Big form", 500), ...clients]);
  const tab = await extension.openOptions();
  const times = {};
  times["open the list"] = await timed(async () => {
    await tab.reload();
    await tab.locator(".profile-row").first().waitFor();
  });
  times["keystroke in its search"] = await perKeystroke(tab.locator("[type=search]"), ["", "19"]);
  times["open the form of 500 fields"] = await timed(async () => {
    await tab.locator(".profile-row a").first().click();
    await tab.locator(".field-toggle").first().waitFor();
  });
  await tab.locator(".field-toggle").first().click();
  times["keystroke in a rule"] = await perKeystroke(tab.locator(".rule-arguments input"), ["0", "1"]);
  times["save it"] = await timed(async () => {
    await tab.locator(".save-bar [data-variant=primary]").click();
    await tab.locator(".toast").waitFor();
  });
  await tab.locator("[role=tab]").nth(2).click();
  times["keystroke in its JSON"] = await perKeystroke(tab.locator("textarea"), [" ", "\n"]);
  console.table(Object.fromEntries(Object.entries(times).map(([step, ms]) => [step, { ms: Math.round(ms) }])));
} finally {
  await extension.close();
}
