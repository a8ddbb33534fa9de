import { boxOf, nodeProperty } from "../../../dom/access.ts";
import { exposeFrameApi, frameApi } from "../../../platform/frame-api.ts";
import { t } from "../../../platform/i18n.ts";
import baseStyles from "./base.css?inline";
import { MARK } from "./ours.ts";
import type { Scene } from "./placement.ts";

const SVG = "http://www.w3.org/2000/svg";
const RING = "M8 1.2a6.8 6.8 0 1 0 0 13.6A6.8 6.8 0 0 0 8 1.2";

const ICONS = {
  error: `${RING}M8 4.6v4M8 11.2v.1`,
  warning: "M8 1.8 1 14.2h14zM8 6.4v3.2M8 11.9v.1",
  info: `${RING}M8 7.4v4M8 4.8v.1`,
  close: "m3 3 10 10M13 3 3 13",
};

export type Tone = Exclude<keyof typeof ICONS, "close">;

const sheets = new Map<string, CSSStyleSheet>();

/** A constructed sheet is exempt from the page's content security policy. */
function sheetOf(styles: string): CSSStyleSheet {
  let sheet = sheets.get(styles);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    sheets.set(styles, sheet);
  }
  return sheet;
}

function addStyles(root: ShadowRoot, styles: string): void {
  try {
    root.adoptedStyleSheets = [sheetOf(styles)];
  } catch {
    // Older versions of Firefox refuse that to content scripts.
    root.append(make("style", "", styles));
  }
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

export function icon(name: keyof typeof ICONS): SVGElement {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("class", "icon");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", ICONS[name]);
  return svg;
}

/** The summary and the notice, while they show. */
const panels = new Set<Surface>();
// The picker's script has a copy of this file, and its notices must keep clear of the guard's too.
exposeFrameApi("panelBoxes", new Set<HTMLElement>());
const boxes = frameApi<Set<HTMLElement>>("panelBoxes") as Set<HTMLElement>;

/** The scene, with Formproof's other panels as things to keep clear of. */
export function withPanels(scene: Scene, own: Surface): Scene {
  const others = [...boxes].filter((box) => box !== own.box).map(boxOf);
  return { ...scene, controls: [...scene.controls, ...others] };
}

/** A box of ours in the top layer, out of reach of the page's styles and scripts. */
export class Surface {
  readonly host = document.createElement("div");
  readonly box: HTMLElement;
  /** The page's CSS `zoom`, which scales our pixels too. */
  zoom = 1;
  #source: Element | undefined;

  constructor(className: string, styles = "") {
    this.host.setAttribute(MARK, "");
    const root = this.host.attachShadow({ mode: "closed" });
    addStyles(root, baseStyles + styles);
    this.box = root.appendChild(Object.assign(make("div", className), { popover: "manual", lang: t("language") }));
  }

  /** `source` is what it is anchored to, and what it follows in the tab order. */
  show(home: Element | ShadowRoot, source?: Element): void {
    if (!this.box.classList.contains("tip")) {
      panels.add(this);
      boxes.add(this.box);
    }
    if (nodeProperty(this.host, "parentNode") !== home) Node.prototype.appendChild.call(home, this.host);
    if (!this.host.isConnected || this.box.matches(":popover-open")) return;
    for (const panel of panels) if (source && panel !== this && panel.#source === source) panel.#giveUpSource();
    this.#source = source;
    this.box.showPopover(source instanceof HTMLElement ? { source } : undefined);
    this.zoom = this.box.currentCSSZoom || 1;
  }

  /** Tab leads from a source to its newest popover only. One without a source is reached where it stands in the page. */
  #giveUpSource(): void {
    this.#source = undefined;
    if (!this.box.matches(":popover-open")) return;
    this.box.hidePopover();
    this.box.showPopover();
  }

  moveTo({ x, y }: { x: number; y: number }): void {
    Object.assign(this.box.style, { left: `${x / this.zoom}px`, top: `${y / this.zoom}px` });
  }

  remove(): void {
    panels.delete(this);
    boxes.delete(this.box);
    this.host.remove();
  }
}

/** Something that a person can do about a message. */
export interface Action {
  label: string;
  /** What it will change. */
  hint?: string;
  /** Set for a lesser choice. One that has a hint always is. */
  isQuiet?: boolean;
  run(): void;
}
