import { nodeProperty } from "../../../dom/access.ts";
import { frameAddress } from "../address.ts";
import type { Gate } from "../api.ts";
import { quietly, report } from "../background.ts";
import type { Binding } from "../binding/binding.ts";
import { Bindings, type Listing } from "../binding/bindings.ts";
import { Display } from "../display/display.ts";
import { playSound, speak } from "../display/feedback.ts";
import type { SummaryContent } from "../display/summary.ts";
import { Attention } from "./attention.ts";
import { classesOf, firstFailures, messageOf } from "./failures.ts";
import { blocks, type Failure, type Outcome, outcomeOf } from "./outcome.ts";
import { Remotes, type Urgency } from "./remotes.ts";

/** While messages show, the fields are read again this often: scripts change and redraw them without any event. */
const RECHECK_MS = 400;
/** On a large form it waits longer, so as to take at most a twentieth of the time. */
const REST_FACTOR = 20;

/** A save that was blocked, and what can be done about it. */
export interface Refusal extends Pick<SummaryContent, "actions" | "after"> {
  containers: Set<Element>;
}

/** Keeps the messages in step with the fields that have had attention. */
export class Watch {
  readonly attention = new Attention();
  readonly remotes = new Remotes(() => this.refreshSoon());
  #refusal: Refusal | undefined;
  /** Remote checks wait while this is set. */
  typing = false;
  shown: Failure[] = [];
  readonly #gate: Gate;
  readonly #display = new Display();
  #bindings: Bindings | undefined;
  #containers = new Set<Element>();
  #address = "";
  #timer: ReturnType<typeof setTimeout> | undefined;
  #counted = 0;

  constructor(gate: Gate) {
    this.#gate = gate;
    // A frame that is removed must take its share of the badge with it.
    addEventListener("pagehide", () => this.#count(0));
  }

  bindings(): Bindings {
    const profiles = this.#gate.profiles();
    if (this.#bindings?.profiles !== profiles) this.#bindings = new Bindings(profiles);
    return this.#bindings;
  }

  /** Call when the page may have changed. */
  forgetBindings(): void {
    this.#bindings = undefined;
  }

  include(bindings: Binding[]): void {
    for (const { container } of bindings) this.#containers.add(container);
  }

  check(listings: Listing[], urgency: Urgency): Outcome[] {
    return listings.filter(({ field }) => field.isActive()).map((each) => outcomeOf(each, this.remotes, urgency));
  }

  refreshSoon(delay = 0, { afresh = false, forSave = false } = {}): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (afresh) this.forgetBindings();
      if (delay > 0 && document.hidden && this.#gate.profiles().length > 0) this.refreshSoon(delay, { afresh });
      else quietly(() => this.refresh(forSave));
    }, delay);
  }

  /** A field that the page has drawn anew keeps its message. */
  #followRedrawn(): void {
    const address = frameAddress();
    const lost = this.shown.filter(({ field }) => !field.controls.some((each) => nodeProperty(each, "isConnected")));
    if (lost.length > 0) this.forgetBindings();
    const bindings = this.bindings();
    for (const [old, failures] of address === this.#address ? Map.groupBy(lost, ({ binding }) => binding) : []) {
      const stays = nodeProperty(old.container, "isConnected");
      const found = stays ? bindings.around(old.container) : bindings.within(document, old);
      const [successor, another] = found.filter(
        ({ spec, profile }) => spec === old.spec && bindings.profiles.includes(profile),
      );
      if (!successor || another) continue;
      const ids = new Set(failures.map(({ field }) => field.id));
      for (const field of successor.fields) if (ids.has(field.id)) this.attention.add(field);
      this.include([successor]);
      if (this.#refusal?.containers.delete(old.container)) this.#refusal.containers.add(successor.container);
    }
    this.#address = address;
  }

  #attended(): Outcome[] {
    this.#followRedrawn();
    const bindings = this.bindings();
    const present = [...this.#containers].filter((container) => nodeProperty(container, "isConnected"));
    const listings = bindings.listings(new Set(present.flatMap((container) => bindings.around(container))));
    const outcomes = this.check(
      listings.filter(({ field }) => this.attention.has(field)),
      this.typing ? "known" : "live",
    );
    // A field that was put away, as in a closed dialog, starts afresh when it is back.
    for (const { field } of this.shown) if (!field.isActive()) this.attention.drop(field);
    return outcomes;
  }

  /** `forSave` leaves the announcing to the one who judged the save. */
  refresh(forSave = false): void {
    clearTimeout(this.#timer);
    if (this.#gate.isComposing() && this.#gate.profiles().length > 0) {
      this.refreshSoon(RECHECK_MS, { afresh: true });
      return;
    }
    const start = performance.now();
    const outcomes = this.#attended();
    const before = new Set(this.shown.map(({ field }) => field.id));
    const classes = classesOf(outcomes);
    this.shown = firstFailures(outcomes);
    this.#display.show(
      { messages: this.shown.map(messageOf), classes, summary: this.#summary() },
      { announce: !forSave, typing: this.typing && !forSave },
    );
    if (!forSave) this.sound(this.shown.filter(({ field }) => !before.has(field.id)));
    this.#count(this.shown.length);
    const open = outcomes.filter(({ error, pending, binding }) => error || pending.length > 0 || binding.spec.classes);
    if (!this.typing) this.#containers = new Set(open.map(({ binding }) => binding.container));
    if (open.length > 0)
      this.refreshSoon(Math.max(RECHECK_MS, REST_FACTOR * (performance.now() - start)), { afresh: true });
  }

  #count(invalid: number): void {
    if (invalid !== this.#counted) report({ invalid });
    this.#counted = invalid;
  }

  /** Plays and says what the settings ask for about new failures. */
  sound([first]: Failure[]): void {
    const { sounds, speech } = this.#gate.settings();
    if (first && sounds) playSound("fail");
    if (first && speech) speak(`${first.field.display()}. ${first.error.message}`);
  }

  /** A refusal is shown afresh: screen readers then announce it again, and what the page has undone is put back. */
  refuse(refusal: Refusal | undefined): void {
    if (refusal) this.#display.show({ messages: [], classes: new Map(), summary: undefined });
    else this.#display.closeSummary();
    this.#refusal = refusal;
  }

  /** What still stands in the way of the save that was blocked. */
  refused(): Failure[] {
    return this.shown.filter((failure) => blocks(failure) && this.#refusal?.containers.has(failure.binding.container));
  }

  #summary(): SummaryContent | undefined {
    const refusal = this.#refusal;
    const failures = this.refused();
    if (!refusal || failures.length === 0) return void this.refuse(undefined);
    const profiles = [...new Set(failures.map(({ binding }) => binding.profile.name))];
    return { ...refusal, messages: failures.map(messageOf), profiles, close: () => this.refuse(undefined) };
  }
}
