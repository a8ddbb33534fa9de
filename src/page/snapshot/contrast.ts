import { boxOf, elementProperty, matches, nodeProperty, queryAll } from "../../dom/access.ts";
import { type Colour, colourOf, contrastOf, hexOf, paintedOver } from "../../dom/colours.ts";
import { isConcealed } from "../../dom/rendered.ts";
import { lineage } from "../../dom/shadow.ts";
import { styleOf } from "../../dom/style.ts";
import { memo } from "../../model/memo.ts";
import type { Contrast } from "../../model/snapshot.ts";

const WHITE: Colour = [255, 255, 255, 1];
const LETTER = /\p{L}/u;
const SIDES = ["bottom", "top", "left", "right"];
// Nobody writes white on white: something that styles do not tell of is drawn in between.
const INVISIBLE = 1.1;

interface Backdrop {
  colour: Colour;
  /** The element that paints it. */
  from: Element;
}

/** A frame is see-through, and the browser chooses the colour of a dark page. */
function canvasUnder(root: Element): Backdrop | undefined {
  const isWhite = window === window.top && !styleOf(root).colorScheme.includes("dark");
  return isWhite ? { colour: WHITE, from: root } : undefined;
}

function firstWords(element: Element): Element | undefined {
  // Most labels are plain text, which is read faster than their text nodes are.
  if (!elementProperty(element, "firstElementChild")) return LETTER.test(element.textContent) ? element : undefined;
  for (let child = nodeProperty(element, "firstChild"); child; child = nodeProperty(child, "nextSibling")) {
    if (child instanceof Text && LETTER.test(child.data)) return element;
    if (!(child instanceof HTMLElement)) continue;
    const shows = !/^(?:select|textarea)$/.test(child.localName) && child.checkVisibility();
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
  readonly #drawnParent: (element: Element) => Element | undefined;
  readonly #pictures = memo((page: Document) => queryAll(page, "img, video, canvas, svg").map(boxOf));

  readonly #backdropOf = memo((element: Element): Backdrop | undefined => {
    const style = styleOf(element);
    if (style.backgroundImage !== "none" || style.opacity !== "1") return undefined;
    const own = colourOf(style.backgroundColor);
    if (own[3] === 1) return { colour: own, from: element };
    const parent = this.#drawnParent(element);
    const under = parent ? this.#backdropOf(parent) : canvasUnder(element);
    return under && own[3] > 0 ? { colour: paintedOver(own, under.colour), from: under.from } : under;
  });

  /** `drawnParent` gives the parent in the flat tree, which for slotted content is its slot. */
  constructor(drawnParent: (element: Element) => Element | undefined) {
    this.#drawnParent = drawnParent;
  }

  /** Of its first words. Undefined where it has none, or they are clear at any size. */
  ofText(holder: Element): Contrast | "unknown" | undefined {
    const element = firstWords(holder);
    if (!element) return undefined;
    const backdrop = this.#backdropOf(element);
    if (!backdrop) return "unknown";
    const style = styleOf(element);
    const colour = paintedOver(colourOf(style.color), backdrop.colour);
    if (contrastOf(colour, backdrop.colour) >= 4.5) return undefined;
    const { fontSize, fontWeight, textShadow } = style;
    const points = Number.parseFloat(fontSize) * 0.75;
    const needed = points >= (Number(fontWeight) >= 700 ? 13.99 : 18) ? 3 : 4.5;
    const measured = this.#measure(element, colour, backdrop, needed);
    return measured !== "unknown" && measured.ratio < needed && textShadow !== "none" ? "unknown" : measured;
  }

  /** Of a field's clearest border, or its fill. Undefined where that is plain to see, or where a wrapper draws the border. */
  ofEdge(field: Element): Contrast | "unknown" | undefined {
    const style = styleOf(field);
    const parent = this.#drawnParent(field);
    if (!parent) return undefined;
    const inside = colourOf(style.backgroundColor);
    // Most fields have a solid fill and a clear border, which two look-ups tell.
    if (inside[3] === 1 && contrastOf(paintedOver(colourOf(style.borderBottomColor), inside), inside) >= 3)
      return undefined;
    // The focus and the pointer change a border only for a while.
    if (matches(field, ":focus, :hover")) return undefined;
    const backdrop = this.#backdropOf(parent);
    const borders = SIDES.filter((side) => style.getPropertyValue(`border-${side}-width`) !== "0px")
      .map((side) => colourOf(style.getPropertyValue(`border-${side}-color`)))
      .filter(([, , , alpha]) => alpha > 0);
    if (borders.length === 0) return undefined;
    if (!backdrop || style.opacity !== "1") return "unknown";
    const fill = paintedOver(inside, backdrop.colour);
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
    const isLifted = (part: Element): boolean => part !== from && /absolute|fixed/.test(styleOf(part).position);
    return (
      between.some((part) => isLifted(part) || hasPaintedPseudo(part) || styleOf(part).filter !== "none") ||
      this.#pictures(document).some(
        (box) => box.left < x && x < box.right && box.top <= top && y < box.bottom && box.width > 48,
      )
    );
  }
}
