import { boxOf } from "../../../dom/access.ts";
import { deepActiveElement } from "../../../dom/shadow.ts";
import { faceOf, focusTargetOf, isShowing } from "../../../page/face.ts";
import { Changes } from "./changes.ts";
import { layOut } from "./layout.ts";
import { addWords, drawRing, markInvalid, type Undo } from "./marks.ts";
import { Summary, type SummaryContent } from "./summary.ts";
import { type Message, Tip } from "./tip.ts";

export interface Picture {
  messages: Message[];
  /** Class names for controls, where the profile asks for them. */
  classes: Map<Element, string>;
  summary: SummaryContent | undefined;
}

/** With more failing fields than this, those nearest to the screen get a message. */
const MAX_TIPS = 60;
const RING_COLOURS = { error: "#dc3a30", warning: "#c98a00" };

function run(undo: Undo): void {
  undo();
}

function lead({ controls }: Message): Element {
  return controls[0] as Element;
}

function nearestToScreen(messages: Message[]): Message[] {
  if (messages.length <= MAX_TIPS) return messages;
  const focused = deepActiveElement();
  const distance = (message: Message): number =>
    lead(message) === focused ? -1 : Math.abs(boxOf(lead(message)).y - innerHeight / 2);
  const measured = messages.map((message) => ({ message, distance: distance(message) }));
  return measured
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MAX_TIPS)
    .map(({ message }) => message);
}

/** All that the enforcer puts in the page. Showing an empty picture takes it all back. */
export class Display {
  readonly #invalid = new Changes(run);
  readonly #rings = new Changes(run);
  readonly #classes = new Changes(run);
  readonly #tips = new Changes<Tip>((tip) => tip.remove());
  readonly #goTo: (controls: Element[]) => void;
  #summary: Summary | undefined;
  #newest: Tip | undefined;
  #following: AbortController | undefined;
  #frame = 0;
  #texts = "";

  constructor(goTo: (controls: Element[]) => void) {
    this.#goTo = goTo;
  }

  /** With `announce`, screen readers say each new message. While `typing`, messages that are the same but for a figure stay put. */
  show({ messages, classes, summary }: Picture, { announce = false, typing = false } = {}): void {
    this.#cleanCopies();
    const marked = messages.flatMap(({ controls }) => controls.flatMap((control) => [control, focusTargetOf(control)]));
    this.#invalid.keep(new Map(marked.map((each) => [each, { signature: [], make: () => markInvalid(each) }])));
    this.#classes.keep(
      new Map(
        [...classes].map(([each, names]) => [each, { signature: [names], make: () => addWords(each, "class", names) }]),
      ),
    );
    const newest = this.#newest;
    this.#showAtFields(nearestToScreen(messages), announce);
    if (summary) {
      this.#summary ??= new Summary(summary, this.#goTo);
      this.#summary.show(summary);
    } else this.closeSummary();
    const texts = JSON.stringify([
      Boolean(summary),
      messages.map(({ label, text }) => [label, text.replace(/[\d.,]+/g, "")]),
    ]);
    if (!typing || texts !== this.#texts || this.#newest !== newest) this.#layOut();
    this.#texts = texts;
    this.#follow(messages.length > 0 || summary !== undefined);
  }

  closeSummary(): void {
    this.#summary?.remove();
    this.#summary = undefined;
  }

  #cleanCopies(): void {
    for (const [copy, original] of Tip.cleanCopies([...this.#tips.made.values()].map(({ value }) => value))) {
      for (const changes of [this.#invalid, this.#classes]) changes.made.get(original)?.value(copy);
    }
  }

  #showAtFields(messages: Message[], announce: boolean): void {
    const rings = messages.flatMap(({ controls, tone }) =>
      controls
        .filter(isShowing)
        .map(faceOf)
        .map((face) => [face, { signature: [tone], make: () => drawRing(face, RING_COLOURS[tone]) }] as const),
    );
    this.#rings.keep(new Map(rings));
    const tipFor = (message: Message): Tip => {
      this.#newest = new Tip(message, announce);
      return this.#newest;
    };
    const tips = messages.map(
      (message) =>
        [lead(message), { signature: [message.tone, ...message.controls], make: () => tipFor(message) }] as const,
    );
    this.#tips.keep(new Map(tips));
    for (const message of messages) this.#tips.made.get(lead(message))?.value.show(message.text);
  }

  #follow(showing: boolean): void {
    if (showing === Boolean(this.#following)) return;
    this.#following?.abort();
    this.#following = showing ? new AbortController() : undefined;
    if (!this.#following) {
      this.#newest = undefined;
      return;
    }
    const options = { capture: true, passive: true, signal: this.#following.signal };
    const later = ({ target }: Event): void => {
      // A long text scrolls inside its box with each key, which moves nothing.
      if (!(target instanceof HTMLInputElement)) this.#frame ||= requestAnimationFrame(() => this.#layOut());
    };
    for (const type of ["scroll", "resize"]) {
      addEventListener(type, later, options);
      visualViewport?.addEventListener(type, later, options);
    }
  }

  #layOut(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const tips = new Map([...this.#tips.made].map(([control, { value }]) => [control, value]));
    if (tips.size === 0 && !this.#summary) return;
    const focused = deepActiveElement();
    const all = [...tips.values()];
    const leading = all.find((tip) => focused && tip.holds(focused)) ?? all.find((tip) => tip === this.#newest);
    layOut(tips, leading, this.#summary);
  }
}
