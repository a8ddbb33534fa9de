import type { Basis, Issues, Manual, Page } from "../check.ts";
import { shortTag } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: ["1.1.1", "4.1.2"] };

export const manual = {
  title: "Image button has no text",
  why: "A screen reader falls back on a generic word or the file name, which does not say what the button does.",
  when: "An image input that assistive technology can reach has no text from `alt`, `title`, a label or ARIA. The browser's fallback name does not count.",
  texts: {
    message: "The image button {subject} has no text.",
    fix: "Add alt text that says what the button does.",
  },
  fail: ['<input type="image" src="go.png">', '<input type="image" src="go.png" alt="" value="Go">'],
  pass: [
    '<input type="image" src="go.png" alt="Search">',
    '<input type="image" title="Search"><input type="image" aria-label="Search"><input type="image" hidden>',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const button of page.buttons) {
    if (button.type !== "image" || !button.exposed) continue;
    const written = ["alt", "title"].some((name) => button.attributes.get(name)?.trim());
    if (written || (button.name.text && button.name.source !== "content")) continue;
    yield { at: button, params: { subject: shortTag(button) } };
  }
}
