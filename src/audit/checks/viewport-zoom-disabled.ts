import type { Basis, Issues, Manual, Page } from "../check.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: ["1.4.4"] };

export const manual = {
  title: "Zooming is turned off",
  why: "People with low vision cannot enlarge the form on a phone.",
  when: "The viewport `<meta>` of the top frame sets `user-scalable=no`, or a `maximum-scale` under 2.",
  texts: {
    message: "The viewport sets {setting}, which stops people from zooming in.",
    fix: "Remove user-scalable and maximum-scale from the viewport.",
  },
  fail: [
    '<meta name="viewport" content="width=device-width, user-scalable=no">',
    '<meta name="viewport" content="width=device-width; maximum-scale=1.5">',
    '<meta name="Viewport" content="user-scalable = 0">',
  ],
  pass: [
    '<meta name="viewport" content="width=device-width">',
    '<meta name="viewport" content="maximum-scale=2, user-scalable=yes">',
  ],
} satisfies Manual;

function stopsZoom(setting: string): boolean {
  const [name, value = ""] = setting.toLowerCase().split("=");
  const number = Number.parseFloat(value);
  if (name === "user-scalable") return value === "no" || Math.abs(number) < 1;
  return name === "maximum-scale" && number >= 0 && number < 2;
}

export function* run(page: Page): Issues<typeof manual> {
  const meta = page.nodes.findLast(
    (node) => node.tag === "meta" && node.attributes.get("name")?.toLowerCase() === "viewport",
  );
  const content = meta?.attributes.get("content")?.slice(0, 1000) ?? "";
  const settings: string[] = content.replace(/\s*=\s*/g, "=").match(/[^,;\s]+/g) ?? [];
  if (!meta || !page.topFrame || !settings.some(stopsZoom)) return;
  const fixedMarkup = corrected(meta, { content: settings.filter((setting) => !stopsZoom(setting)).join(", ") });
  yield { at: meta, params: { setting: settings.filter(stopsZoom).join(", ") }, fixedMarkup };
}
