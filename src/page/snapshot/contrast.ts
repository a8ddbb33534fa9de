import { boxOf, nodeProperty, queryAll } from "../../dom/access.ts";
import { type Colour, colourOf, contrastOf, hexOf, paintedOver } from "../../dom/colours.ts";
import { composedParent, lineage } from "../../dom/shadow.ts";
import { memo } from "../../model/memo.ts";
import type { Contrast } from "../../model/snapshot.ts";
import { isConcealed } from "./shown-text.ts";

const WHITE: Colour = [255, 255, 255, 1];
const SIDES = ["bottom", "top", "left", "right"];
// Nobody writes white on white: something that styles do not tell of is drawn in between.
const INVISIBLE = 1.1;

interface Backdrop {
  colour: Colour;
  /** The element that paints it. */
  from: Element;
}

function drawnParent(element: Element): Element | null {
  return element.assignedSlot instanceof Element ? element.assignedSlot : composedParent(element);
}

function firstWords(element: Element): Element | undefined {
  for (const child of nodeProperty(element, "childNodes")) {
    if (child instanceof Text && /\p{L}/u.test(child.data)) return element;
    const shows =
      child instanceof HTMLElement && !/^(?:select|textarea)$/.test(child.localName) && child.checkVisibility();
    const found = shows && !isConcealed(child) && firstWords(child);
    if (found) return found;
  }
  return undefined;
}

function hasPaintedPseudo(element: Element): boolean {
  return ["::before", "::after"].some((part) => {
    const { content, position, backgroundImage, backgroundColor } = getComputedStyle(element, part);
    return (
      content !== "none" && position === "absolute" && (backgroundImage !== "none" || colourOf(backgroundColor)[3] > 0)
    );
  });
}

/** Measures contrast from computed styles. What they cannot tell is "unknown". */
export class Contrasts {
  readonly #pictures = memo((page: Document) => queryAll(page, "img, video, canvas, svg").map(boxOf));

  readonly #backdropOf = memo((element: Element): Backdrop | undefined => {
    const style = getComputedStyle(element);
    if (style.backgroundImage !== "none" || style.opacity !== "1" || style.filter !== "none") return undefined;
    const own = colourOf(style.backgroundColor);
    if (own[3] === 1) return { colour: own, from: element };
    const parent = drawnParent(element);
    // A frame is see-through, and the browser chooses the colour of a dark page.
    const canvas = window === window.top && !style.colorScheme.includes("dark") ? WHITE : undefined;
    const under = parent ? this.#backdropOf(parent) : canvas && { colour: canvas, from: element };
    return under && { colour: paintedOver(own, under.colour), from: under.from };
  });

  /** Of its first words. Undefined where it has none. */
  ofText(holder: Element): Contrast | "unknown" | undefined {
    const element = firstWords(holder);
    if (!element) return undefined;
    const backdrop = this.#backdropOf(element);
    const { color, fontSize, fontWeight, textShadow } = getComputedStyle(element);
    if (!backdrop) return "unknown";
    const points = Number.parseFloat(fontSize) * 0.75;
    const needed = points >= (Number(fontWeight) >= 700 ? 13.99 : 18) ? 3 : 4.5;
    const measured = this.#measure(element, paintedOver(colourOf(color), backdrop.colour), backdrop, needed);
    return measured !== "unknown" && measured.ratio < needed && textShadow !== "none" ? "unknown" : measured;
  }

  /** Of a field's clearest border, or its fill. Undefined where it has no border: then something around it is drawn. */
  ofEdge(field: Element): Contrast | "unknown" | undefined {
    const style = getComputedStyle(field);
    const borders = SIDES.filter((side) => style.getPropertyValue(`border-${side}-width`) !== "0px")
      .map((side) => colourOf(style.getPropertyValue(`border-${side}-color`)))
      .filter(([, , , alpha]) => alpha > 0);
    const parent = drawnParent(field);
    if (borders.length === 0 || !parent) return undefined;
    const backdrop = this.#backdropOf(parent);
    if (!backdrop || style.opacity !== "1") return "unknown";
    const fill = paintedOver(colourOf(style.backgroundColor), backdrop.colour);
    const edges = borders.map((border) => paintedOver(border, fill));
    if (edges.some((edge) => contrastOf(edge, fill) >= 3)) return undefined;
    const [clearest = fill] = [...edges, fill].sort(
      (one, other) => contrastOf(other, backdrop.colour) - contrastOf(one, backdrop.colour),
    );
    const measured = this.#measure(parent, clearest, backdrop, 3);
    const isRinged = style.outlineStyle !== "none" || / 0px 0px 0px [1-9]/.test(style.boxShadow);
    return measured !== "unknown" && measured.ratio < 3 && isRinged ? "unknown" : measured;
  }

  #measure(element: Element, colour: Colour, backdrop: Backdrop, needed: number): Contrast | "unknown" {
    const ratio = contrastOf(colour, backdrop.colour);
    if (ratio < needed && (ratio < INVISIBLE || this.#mayLieOnMore(element, backdrop))) return "unknown";
    return { ratio, needed, colour: hexOf(colour), backdrop: hexOf(backdrop.colour) };
  }

  #mayLieOnMore(element: Element, { from }: Backdrop): boolean {
    const line = lineage(element);
    const between = line.slice(0, line.indexOf(from) + 1 || undefined);
    const { left, top, right, bottom } = boxOf(element);
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const isLifted = (part: Element): boolean =>
      part !== from && /absolute|fixed/.test(getComputedStyle(part).position);
    return (
      between.some((part) => isLifted(part) || hasPaintedPseudo(part)) ||
      this.#pictures(document).some(
        (box) => box.left < x && x < box.right && box.top <= top && y < box.bottom && box.width > 48,
      )
    );
  }
}
