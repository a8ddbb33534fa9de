import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { purposeOf } from "../facts/purpose.ts";
import { routesOf } from "../facts/submission.ts";
import { corrected, shownValue } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: [] };

export const manual = {
  title: "Password or card number is sent in the open",
  why: "It ends up in browser history and server logs, or can be read on the network.",
  when: 'A named password or card field is in a form with an `action` that uses GET, or plain HTTP to a host other than loopback. `method="dialog"` and forms that a script sends pass.',
  texts: {
    message: "The form sends {subject} by GET, which puts it in the address.",
    plainHttp: "The form sends {subject} over plain HTTP, without encryption.",
    fix: 'Give the form method="post".',
    fixHttp: "Send the form to an https address.",
  },
  fail: [
    '<form action="/login">\n  <input type="password" name="password">\n</form>',
    {
      html: '<form action="http://shop.example/pay" method="post"><input name="n" autocomplete="cc-number"></form>',
      says: "https://shop.example",
    },
    '<form action="/a" method="post"><input type="password" name="p"><button formmethod="get">Go</button></form>',
  ],
  pass: [
    '<form action="/login" method="post">\n  <input type="password" name="password">\n</form>',
    '<form action="http://localhost:3000/" method="post"><input type="password" name="p"></form>',
    '<form action="/a" method="dialog"><input type="password" name="p"></form><form action="/a"><input type="password"></form><form><input type="password" name="p"></form>',
  ],
} satisfies Manual;

const LOOPBACK = /^(?:127(?:\.\d+){3}|\[::1\]|(?:.+\.)?localhost)$/;

function isSecret(field: Control): boolean {
  const secret = field.type === "password" || /^cc-(?:number|csc)$/.test(purposeOf(field) ?? "");
  return secret && Boolean(field.attributes.get("name")) && !field.disabled;
}

export function* run(page: Page): Issues<typeof manual> {
  for (const form of page.forms) {
    const routes = routesOf(form);
    const [first, ...others] = routes.length > 0 ? form.fields.filter(isSecret) : [];
    if (!first) continue;
    const issue = { at: first, related: [form, ...others] };
    const get = routes.find(({ method }) => method === "get");
    const plain = routes
      .map(({ action }) => URL.parse(action, page.baseUrl))
      .find((url) => url?.protocol === "http:" && !LOOPBACK.test(url.hostname));
    if (get) {
      const fixedMarkup = get.override
        ? corrected(get.override, { formmethod: "post" })
        : corrected(form, { method: "post" });
      yield { ...issue, fixedMarkup };
    } else if (plain) {
      const action = shownValue(form, "action", plain.href.replace("http:", "https:"));
      yield { ...issue, message: "plainHttp", fix: "fixHttp", fixedMarkup: corrected(form, { action }) };
    }
  }
}
