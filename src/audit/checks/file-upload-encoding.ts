import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { routesOf } from "../facts/submission.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: [] };

export const manual = {
  title: "Form cannot upload its file",
  why: "The browser sends the file's name and leaves the file behind.",
  when: "A named file input is in a form with an `action` that no submit button sends by POST as `multipart/form-data`. Uploads made by a script pass.",
  texts: {
    message: "The form of {subject} is not sent by POST as multipart/form-data, so only the file's name arrives.",
    fix: 'Give the form method="post" and enctype="multipart/form-data".',
  },
  fail: [
    '<form action="/apply" method="post">\n  <input type="file" name="cv">\n</form>',
    '<form action="/a" enctype="multipart/form-data"><input type="file" name="cv"></form>',
    '<form action="/a" method="post" enctype="multipart/form-data"><input type="file" name="cv"><button formmethod="get">Go</button></form>',
  ],
  pass: [
    '<form action="/apply" method="post" enctype="multipart/form-data">\n  <input type="file" name="cv">\n</form>',
    '<form action="/a"><input type="file" name="cv"><button formmethod="POST" formenctype="multipart/form-data">Go</button></form>',
    '<form><input type="file" name="cv"></form><form action="/a"><input type="file"><input type="file" name="cv" onchange="upload(this)"></form>',
    '<form action="/a" onsubmit="event.preventDefault()"><input type="file" name="cv"></form>',
  ],
} satisfies Manual;

function isSentWithForm({ type, attributes, disabled }: Control): boolean {
  if (type !== "file" || !attributes.get("name") || disabled) return false;
  const hooks = [...attributes.keys(), attributes.get("class")].join(" ");
  return !/onchange|data-(?:\S*upload|url)|filepond|dropzone|uppy/.test(hooks);
}

export function* run(page: Page): Issues<typeof manual> {
  for (const form of page.forms) {
    const routes = routesOf(form);
    if (!routes[0] || routes.some(({ method, enctype }) => method === "post" && enctype === "multipart/form-data"))
      continue;
    const [first, ...others] = form.fields.filter(isSentWithForm);
    if (!first) continue;
    const { override } = routes[0];
    const fixedMarkup = override
      ? corrected(override, { formmethod: "post", formenctype: "multipart/form-data" })
      : corrected(form, { method: "post", enctype: "multipart/form-data" });
    yield { at: first, related: [form, ...others], fixedMarkup };
  }
}
