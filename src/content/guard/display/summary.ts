import { boxOf } from "../../../dom/access.ts";
import { plural, t } from "../../../platform/i18n.ts";
import { goToField } from "./focus.ts";
import { dialogAround } from "./home.ts";
import styles from "./messages.css?inline";
import { type Box, cheapest, covered, isFree, placeInCorner, type Scene } from "./placement.ts";
import { icon, make, Surface } from "./surface.ts";
import type { Message } from "./tip.ts";

export interface SummaryAction {
  label: string;
  hint?: string;
  quiet?: boolean;
  run(): void;
}

/** Why a save was blocked, and the ways on. */
export interface SummaryContent {
  messages: Message[];
  profiles: string[];
  actions: SummaryAction[];
  /** The summary follows this in the tab order. */
  after: Element | undefined;
  close(): void;
}

const LISTED = 50;
const SHAPES = ["summary", "summary narrow", "summary short", "summary narrow short"];
/** The page must not take these for a click outside its dialog, or for its own shortcuts. */
const KEPT_IN = [
  "pointerdown",
  "pointerup",
  "mousedown",
  "mouseup",
  "click",
  "touchstart",
  "keydown",
  "keyup",
  "focusin",
];

function button(className: string, run: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  const element = Object.assign(make("button", className, ...children), { type: "button" });
  element.addEventListener("click", (event) => event.isTrusted && run());
  return element;
}

export class Summary {
  readonly #surface = new Surface("summary", styles);
  readonly #title = make("div", "title");
  readonly #source = make("div", "source");
  readonly #list = make("ul", "");
  readonly #actions = make("div", "actions");
  #content: SummaryContent;
  #drawn = new Map<Element, string>();
  #placed = false;

  constructor(content: SummaryContent) {
    this.#content = content;
    const { box } = this.#surface;
    const close = button("close", () => this.#close(), icon("close"));
    close.ariaLabel = t("guard_close");
    this.#title.role = "alert";
    Object.assign(box, { role: "region", ariaLabel: t("guard_summary") });
    const heading = make("div", "heading", this.#title, this.#source);
    box.append(make("div", "head", icon("error"), heading, close), this.#list, this.#actions);
    for (const type of KEPT_IN) box.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    box.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      this.#close();
    });
  }

  #close(): void {
    const { messages, close } = this.#content;
    close();
    if (messages[0]) goToField(messages[0].controls);
  }

  /** Leaves a part alone while it is the same, so that it keeps the focus and is not read out again. */
  #draw(part: Element, content: unknown, children: () => (Node | string)[]): void {
    const signature = JSON.stringify(content);
    if (this.#drawn.get(part) !== signature) part.replaceChildren(...children());
    this.#drawn.set(part, signature);
  }

  #item({ label, text }: Message, index: number): HTMLElement {
    const go = (): void => goToField(this.#content.messages[index]?.controls ?? []);
    return make("li", "", button("item", go, make("span", "name", label), " ", make("span", "", text)));
  }

  #action({ label, hint = "", quiet }: SummaryAction, index: number): HTMLElement {
    const run = (): void => this.#content.actions[index]?.run();
    return Object.assign(button(quiet ? "quiet" : "", run, label), { title: hint });
  }

  show(content: SummaryContent): void {
    this.#content = content;
    const { messages, profiles, actions, after } = content;
    const [first] = messages.flatMap(({ controls }) => controls);
    this.#surface.show((first && dialogAround(first)) ?? document.documentElement, after);
    const listed = messages.slice(0, LISTED);
    const more = messages.length - listed.length;
    this.#draw(this.#title, messages.length, () => [plural("guard_blocked", messages.length)]);
    this.#draw(this.#source, profiles, () => [t("guard_source", { profile: profiles.join(", ") })]);
    this.#draw(this.#list, [more, listed.map(({ label, text }) => [label, text])], () => [
      ...listed.map((message, index) => this.#item(message, index)),
      ...(more > 0 ? [make("li", "more", t("guard_more", { count: more }))] : []),
    ]);
    this.#draw(this.#actions, actions, () => actions.map((action, index) => this.#action(action, index)));
  }

  /** Takes the largest shape that fits, and then stays for as long as it covers no control. Returns its box. */
  place(scene: Scene, spared: Box[]): Box {
    const { box } = this.#surface;
    if (this.#placed && (isFree(boxOf(box), scene) || box.matches(":hover, :focus-within"))) return boxOf(box);
    const options = SHAPES.map((shape) => {
      box.className = shape;
      return { shape, place: placeInCorner(boxOf(box), scene, spared) };
    });
    const free = options.filter(({ place }) => isFree(place, scene));
    const best = cheapest(free, ({ place }) => covered(place, scene.texts)) ?? options.at(-1);
    if (best) {
      box.className = best.shape;
      this.#surface.moveTo(best.place);
    }
    this.#placed = true;
    return boxOf(box);
  }

  remove(): void {
    this.#surface.remove();
  }
}
