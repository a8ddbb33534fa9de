import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { isEditable } from "../facts/controls.ts";

export const basis: Basis = { severity: "notice", wcag: [] };

export const manual = {
  title: "Small text makes iPhones zoom in",
  why: "Safari on iOS zooms in on a field with text under 16px, and people must then zoom out again by hand.",
  when: "An editable text field, drop-down or text area has a font size under 16px at a phone's width, with media rules taken into account. One finding a page, with the other fields as related.",
  texts: {
    message: "{subject} has {size}px text on a phone. Fields under 16px on this page: {count}.",
    unsure:
      "{subject} has {size}px text, unless a style sheet that could not be read enlarges it on phones. Fields under 16px on this page: {count}.",
    fix: "Give fields a font size of 16px or more, at least on narrow screens.",
  },
  fail: [
    '<input style="font-size: 14px">',
    "<select></select>",
    { html: "<form><input></form><form><input></form><input>", says: "page: 3" },
    {
      html: "<style>input { font-size: 18px } @media (max-width: 600px) { input { font-size: .75rem } }</style><input>",
      says: "12px",
    },
    "<style>@media (min-width: 48em) { input { font-size: 16px } }</style><input>",
    "<style>#a { font-size: 13px } @media (width < 600px) { input { font-size: 16px } }</style><input id=a>",
  ],
  pass: [
    '<input style="font-size: 16px">',
    '<input type="checkbox"><input type="range"><input type="file"><button>Go</button><input readonly><input disabled><input hidden>',
    "<style>input { font-size: 14px } @media screen and (max-width: 600px) { input { font-size: 16px } }</style><input>",
    "<style>input { font-size: 1rem; @media (width >= 48rem) { font-size: .875rem } }</style><input>",
    "<style>input { font: inherit } @media (min-width: 800px) { body { font-size: 13px } }</style><input>",
    "<style>@media (pointer: coarse) { input { font-size: max(16px, 1em) } }</style><input>",
    "<style>@supports (-webkit-touch-callout: none) { input { font-size: 16px } }</style><input>",
  ],
} satisfies Manual;

function zoomsIn(field: Control): boolean {
  if (/^(?:checkbox|radio|range|file|color)$/.test(field.type) || field.ariaHidden || !isEditable(field)) return false;
  return (field.phoneFontSize ?? 16) < 15.99;
}

export function* run(page: Page): Issues<typeof manual> {
  const [first, ...others] = page.fields.filter(zoomsIn);
  if (!first) return;
  const params = { size: Math.floor((first.phoneFontSize ?? 0) * 10) / 10, count: others.length + 1 };
  yield { at: first, related: others, params, message: page.phoneStylesUnknown ? "unsure" : "message" };
}
