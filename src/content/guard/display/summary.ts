import { boxOf } from "../../../dom/access.ts";
import { dialogAround } from "../../../page/dialogs.ts";
import { plural, t } from "../../../platform/i18n.ts";
import { button, closeButton, workButtons } from "./buttons.ts";
import styles from "./messages.css?inline";
import { type Box, cheapest, covered, isFree, placeInCorner, type Scene } from "./placement.ts";
import type { Action } from "./surface.ts";
import { icon, make, Surface, withPanels } from "./surface.ts";
import type { Message } from "./tip.ts";

/** Why a save was blocked, and the ways on. */
export interface SummaryContent {
  messages: Message[];
  profiles: string[];
  actions: Action[];
  /** The summary follows this in the tab order. */
  after: Element | undefined;
  /** Whether `after` is the Yes of a question that still covers the form. */
  isAsking: boolean;
  close(): void;
}

const LISTED = 50;
const SHAPES = ["summary", "summary narrow", "summary short", "summary narrow short"];

export class Summary {
  readonly #surface = new Surface("summary", styles);
  readonly #title = make("div", "title");
  readonly #source = make("div", "source");
  readonly #list = make("ul", "");
  readonly #advice = make("div", "advice");
  readonly #actions = make("div", "actions");
  readonly #removed = new AbortController();
  readonly #goTo: (controls: Element[]) => void;
  #content: SummaryContent;
  #drawn = new Map<Element, string>();
  #placed = false;

  constructor(content: SummaryContent, goTo: (controls: Element[]) => void) {
    this.#content = content;
    this.#goTo = goTo;
    const { box } = this.#surface;
    this.#title.role = "alert";
    Object.assign(box, { role: "region", ariaLabel: t("guard_summary") });
    const heading = make("div", "heading", this.#title, this.#source);
    box.append(
      make(
        "div",
        "head",
        icon("error"),
        heading,
        closeButton(() => this.#close()),
      ),
      this.#list,
      this.#advice,
      this.#actions,
    );
    workButtons(this.#surface, () => this.#close(), this.#removed.signal);
  }

  #close(): void {
    const { messages, close, isAsking } = this.#content;
    close();
    if (messages[0] && !isAsking) this.#goTo(messages[0].controls);
  }

  /** Leaves a part alone while it is the same, so that it keeps the focus and is not read out again. */
  #draw(part: Element, content: unknown, children: () => (Node | string)[]): void {
    const signature = JSON.stringify(content);
    if (this.#drawn.get(part) !== signature) part.replaceChildren(...children());
    this.#drawn.set(part, signature);
  }

  #item({ label, text, help }: Message, index: number): HTMLElement {
    const go = (): void => this.#goTo(this.#content.messages[index]?.controls ?? []);
    const item = make("li", "", button("item", go, make("span", "name", label), " ", make("span", "", text)));
    // Without a referrer, the guidance's server learns nothing of the record's address.
    const link = {
      href: help,
      target: "_blank",
      rel: "noreferrer",
      title: help,
      ariaLabel: `${t("guard_help")}: ${label}`,
    };
    if (help) item.append(Object.assign(make("a", "help", t("guard_help")), link));
    return item;
  }

  #action({ label, hint, isQuiet }: Action, index: number): HTMLElement {
    const element = button(hint || isQuiet ? "quiet" : "", () => this.#content.actions[index]?.run(), label);
    return hint
      ? make("div", "explained", Object.assign(element, { ariaDescription: hint }), make("div", "hint", hint))
      : element;
  }

  show(content: SummaryContent): void {
    this.#content = content;
    const { messages, profiles, actions, after, isAsking } = content;
    const [first] = messages.flatMap(({ controls }) => controls);
    this.#surface.show(
      dialogAround((isAsking ? after : first) ?? document.documentElement) ?? document.documentElement,
      after,
    );
    const listed = messages.slice(0, LISTED);
    const more = messages.length - listed.length;
    this.#draw(this.#title, messages.length, () => [plural("guard_blocked", messages.length)]);
    this.#draw(this.#source, profiles, () => [t("guard_source", { profile: profiles.join(", ") })]);
    this.#draw(this.#advice, isAsking, () => (isAsking ? [t("guard_closeQuestion")] : []));
    this.#draw(this.#list, [more, listed.map(({ label, text, help }) => [label, text, help])], () => [
      ...listed.map((message, index) => this.#item(message, index)),
      ...(more > 0 ? [make("li", "more", t("guard_more", { count: more }))] : []),
    ]);
    this.#draw(this.#actions, actions, () => actions.map((action, index) => this.#action(action, index)));
  }

  /** Takes the largest shape that fits, and then stays for as long as it covers no control. Returns its box. */
  place(page: Scene, spared: Box[]): Box {
    const scene = withPanels(page, this.#surface);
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
    this.#removed.abort();
    this.#surface.remove();
  }
}
