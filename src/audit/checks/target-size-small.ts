import type { Box, Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { boxIndex, centreOf, encloses, gap, union } from "../facts/geometry.ts";
import { inside } from "../facts/structure.ts";

export const basis: Basis = { severity: "notice", wcag: ["2.5.8"] };

export const manual = {
  title: "Control is too small to hit",
  why: "People with large fingers or unsteady hands press its neighbour instead.",
  when: "A control and its label together are under 24 by 24 CSS pixels, and another control is too close. Controls that the browser sized, and those within a sentence, pass.",
  texts: {
    message: "{subject} is {width} by {height} pixels, and close to another control.",
    fix: "Make it at least 24 by 24 pixels, or leave more space around it.",
  },
  fail: [
    '<style>button { width: 16px; height: 16px; padding: 0 }</style>\n<button aria-label="Less"></button><button aria-label="More"></button>',
  ],
  pass: [
    '<style>button { width: 24px; height: 24px; padding: 0 }</style>\n<button aria-label="Less"></button><button aria-label="More"></button>',
    "<style>button { width: 16px; height: 16px; padding: 0; margin: 8px }</style><button></button><button></button>",
    '<input type="checkbox"><input type="checkbox"><br><input><br><input><button>Go</button>',
    "<style>button { width: 16px; height: 16px; padding: 0 }</style><p>Press <button></button><button></button> to go on.</p>",
    "<style>input { width: 12px; height: 12px; margin: 0 } label { display: inline-block; padding: 6px 30px 6px 0 }</style><button style='width:90px;height:30px'></button><label><input type=checkbox></label>",
  ],
} satisfies Manual;

const SIZE = 24;
// Layout works in fractions of a pixel.
const SLACK = 0.05;

const widthOf = ({ left, right }: Box): number => right - left;
const heightOf = ({ top, bottom }: Box): number => bottom - top;
const isSmall = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) < SIZE - SLACK;

function isTarget(control: Control): boolean {
  // Anything thinner is hidden on purpose, behind a styled stand-in.
  return (
    control.rendered && !control.inert && !control.disabled && Math.min(widthOf(control.box), heightOf(control.box)) > 2
  );
}

/** A component may widen its target with a part that sticks out. */
function wholeTarget(page: Page, control: Control): Box {
  const { box, labels, native } = control;
  const parts = native ? [] : inside(page.nodes, control, 20);
  return [...labels, ...parts].filter(({ rendered }) => rendered).reduce((all, label) => union(all, label.box), box);
}

/** WCAG draws a circle of 24 pixels on a small target, which must touch no other target or such circle. */
function crowds(box: Box, centre: Box, other: Box): boolean {
  const toEdge = other === box ? SIZE : gap(centre, other);
  if (toEdge >= SIZE || encloses(other, box) || encloses(box, other)) return false;
  return toEdge < SIZE / 2 - SLACK || (isSmall(other) && gap(centre, centreOf(other)) < SIZE - SLACK);
}

export function* run(page: Page): Issues<typeof manual> {
  const targets = [...page.fields, ...page.buttons].filter(isTarget);
  const small = targets.filter(({ box }) => isSmall(box));
  if (small.length === 0) return;
  const around = boxIndex(targets, SIZE);
  for (const control of small) {
    const { box } = control;
    const centre = centreOf(box);
    const neighbour = around(centre).find((other) => crowds(box, centre, other.box));
    if (!neighbour || control.sizedByBrowser || !isSmall(wholeTarget(page, control))) continue;
    if (control.inSentence || control.concealed) continue;
    const params = { width: Math.round(widthOf(box)), height: Math.round(heightOf(box)) };
    yield { at: control, related: [neighbour], params, cause: `${params.width} ${params.height}` };
  }
}
