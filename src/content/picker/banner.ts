import { boxOf } from "../../dom/access.ts";
import { shortened } from "../../model/text.ts";
import { interfaceLanguage, t } from "../../platform/i18n.ts";
import type { Layer } from "../highlight/layer.ts";
import { covers } from "./targets.ts";

const LONGEST_TEXT = 240;
const EDGE = "16px";
const STYLE = `top: ${EDGE}; left: 50%; translate: -50%; width: min(560px, 100% - 32px);
  display: grid; grid-template-columns: 1fr auto; gap: 2px 16px; align-items: center; padding: 10px 16px;
  border: 1px solid #63d2c4; border-radius: 12px; background: #0b3b37; color: #fff; box-shadow: 0 8px 32px #0005;
  font: 14px/1.4 system-ui, sans-serif`;

/** Says what to do, and what the user is pointing at. The pointer goes through it. */
export class Banner {
  readonly #box: HTMLElement;
  readonly #status: HTMLElement;
  readonly #cancel: HTMLElement;
  readonly #prompt: string;

  constructor(layer: Layer, prompt: string, hint: string) {
    this.#prompt = prompt;
    this.#box = layer.add("banner", STYLE);
    this.#box.lang = interfaceLanguage();
    this.#status = this.#add(prompt, "font-weight: 600; overflow-wrap: anywhere");
    this.#cancel = this.#add(
      t("picker_cancel"),
      "grid-row: span 2; padding: 6px 12px; border: 1px solid; border-radius: 7px; cursor: pointer; pointer-events: auto",
    );
    const keys = this.#add("", "font-size: 13px; color: #c4e9e4");
    this.#box.role = "status";
    this.#box.ariaAtomic = "false";
    // A live region is read out when it changes, not when it appears.
    requestAnimationFrame(() => keys.append(hint));
  }

  #add(text: string, style: string): HTMLElement {
    const part = document.createElement("div");
    part.textContent = text;
    part.style.cssText = style;
    return this.#box.appendChild(part);
  }

  say(text: string = this.#prompt): void {
    this.#status.textContent = shortened(text, LONGEST_TEXT);
  }

  /** Moves to the window's other edge if it would hide the element. */
  avoid(element: Element): void {
    const own = boxOf(this.#box);
    const { top, bottom } = boxOf(element);
    if (top > own.bottom || bottom < own.top) return;
    const { style } = this.#box;
    [style.top, style.bottom] = style.top === EDGE ? ["auto", EDGE] : [EDGE, "auto"];
  }

  isCancelAt(x: number, y: number): boolean {
    return covers(this.#cancel, x, y);
  }
}
