import { BAD, form, GOOD, SAVE_POINT, script } from "../../fixtures/guard/parts.ts";
import { ROUTES } from "../../fixtures/guard/routes.ts";
import { bundle } from "../../support/bundle.ts";
import { GESTURES } from "../../support/gestures.ts";
import { expect, profileFor, test } from "../../support/guarded.ts";
import { html } from "../../support/site.ts";
import { stopWorker } from "../../support/worker.ts";

const bundles = new Map();

async function tap({ cdp }) {
  const [x, y] = SAVE_POINT;
  await cdp.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  await cdp.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

for (const route of ROUTES) {
  test(route.name, async ({ visit, site }) => {
    if (route.bundle && !bundles.has(route.bundle)) bundles.set(route.bundle, await bundle(route.bundle));
    site.add("/bundle.js", bundles.get(route.bundle) ?? "");
    const saveAs = route.by === "tap" ? tap : ({ tab }) => GESTURES[route.by ?? "click"](tab);
    const opened = {};
    const open = async (value, profiles = []) => {
      site.add("/frame", html(route.frame?.replaceAll("{value}", value) ?? ""));
      const person = await visit(route.html.replaceAll("{other}", site.otherOrigin), { value, profiles, ...opened });
      opened.tab = person.tab;
      // A frame in another process takes the mouse only once it has been drawn.
      if (route.html.includes("<iframe")) await person.tab.screenshot();
      return person;
    };

    const unguarded = await open(GOOD);
    await saveAs(unguarded);
    const request = await unguarded.sent();

    // The save is the first thing that happens in these pages, so it is held while the enforcer loads.
    const first = await open(GOOD, [profileFor(route.form, { sites: ["127.0.0.1", "localhost"] })]);
    await saveAs(first);
    expect(await first.sent()).toBe(request);

    const person = await open(BAD);
    await saveAs(person);
    await expect.poll(person.badge).toBe("1");
    await saveAs(person);
    await expect.poll(person.activity).toEqual(Array(2).fill("Ticket digits_only blocked"));
    await person.settle();
    expect(site.saves).toEqual([]);
    await person.type(GOOD);
    await saveAs(person);
    expect(await person.sent()).toBe(request);
  });
}

for (const call of ["submit()", "requestSubmit()", "querySelector('button').click()"]) {
  test(`an inline script calls ${call} while the worker is stopped`, async ({ visit, extension }) => {
    const page = form() + script(`document.forms[0].${call}`);
    await extension.importProfiles([profileFor()]);
    await stopWorker(extension);
    await (await visit(page, { value: BAD, profiles: [], waitUntil: "commit" })).blocked();
    expect(await (await visit(page, { value: GOOD, waitUntil: "commit" })).sent()).toContain(`ticket=${GOOD}`);
  });
}

for (const afterwards of ["remove()", "reset()", "action = '/nowhere'"]) {
  test(`a held submit() is not lost to a following form.${afterwards}`, async ({ visit }) => {
    const code = `const [f] = document.forms; f.ticket.value = "${GOOD}"; f.submit(); f.${afterwards}`;
    const person = await visit(form() + script(code), { waitUntil: "commit" });
    expect(await person.sent()).toBe(`ticket=${GOOD}`);
    await person.sees("before Formproof could check it");
  });
}
