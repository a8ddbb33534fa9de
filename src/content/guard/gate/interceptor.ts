import { matches } from "../../../dom/access.ts";
import { lineage, matchesAny } from "../../../dom/fields/controls.ts";
import type { FormSpec } from "../../../model/profile.ts";
import type { Attempt, Verdict } from "../api.ts";
import { controlIn, isSingleLine, isSubmitter, isSuggesting } from "../saves.ts";
import { Gesture } from "./gesture.ts";
import { PATCH_SIGNAL, PRESSES } from "./listeners.ts";
import { cleared, judged, reclicking, replayOf, resubmitting, sendAgain, submitAgain } from "./replay.ts";
import { rescueIfChanged } from "./rescue.ts";

const CLICKS_ON_ENTER = "button, a[href], input:is([type=submit], [type=image], [type=button])";
const CLICKS_ON_SPACE = "button, input";
const TAKES_TEXT = "textarea, input:not([type=submit], [type=image], [type=button]), :read-write";

type Intercepted = Omit<Attempt, "cause">;

export interface Judge {
  /** The forms of the profiles in force, or undefined while they are not known. */
  forms(): FormSpec[] | undefined;
  cause(): Element[];
  judge(attempt: Attempt): Verdict;
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function sourceOf(event: Event, path: Element[], gesture: Gesture): Omit<Intercepted, "stage"> {
  const control = controlIn(path);
  const form = (control && isSubmitter(control) && control.form) || undefined;
  return { event, path, form, replay: () => gesture.replay() };
}

/** Picks out the events that may be a save, stops those that are refused, and keeps what it takes to repeat them. */
export class Interceptor {
  readonly #judge: Judge;
  #gesture = new Gesture();
  /** The key that is down. If its save was stopped, so is its release, wherever the focus is by then. */
  #stroke: { key: string; stopped?: Gesture } | undefined;

  constructor(judge: Judge) {
    this.#judge = judge;
  }

  handle(event: Event, path: Element[]): void {
    const [target] = path;
    const { type } = event;
    if (target && type === "click" && reclicking.delete(target)) judged.add(event);
    if (!target || judged.has(event)) return;
    if (type === "submit" && target instanceof HTMLFormElement) this.#submit(event, target);
    else if (type === PATCH_SIGNAL && event.cancelable && target instanceof HTMLFormElement) this.send(event, target);
    else if (event instanceof KeyboardEvent) this.#key(event, target, path);
    else if (type === "click" || PRESSES.includes(type)) this.#pointer(event, path);
  }

  /** For `form.submit()`, and for a navigation by a form that no other event announced. */
  send(event: Event, form: HTMLFormElement, submitter?: Element): void {
    const replay = (): void => (submitter ? submitAgain(form, submitter) : sendAgain(form));
    const attempt = this.#attempt({ stage: "send", path: submitter ? lineage(submitter) : [], form, event, replay });
    const verdict = this.#judge.judge(attempt);
    if (verdict === "stop" || verdict === "hold") stop(event);
    else cleared.add(form);
    if (verdict === "hold" && !submitter) rescueIfChanged(attempt, form);
  }

  #attempt(parts: Intercepted): Attempt {
    const attempt: Attempt = {
      ...parts,
      cause: this.#judge.cause(),
      replay(): void {
        if (attempt.spent) return;
        attempt.spent = true;
        parts.replay();
      },
    };
    return attempt;
  }

  #isStopped(parts: Intercepted): boolean {
    const verdict = this.#judge.judge(this.#attempt(parts));
    // A listener inside a closed shadow root sees more, and may yet find that it is a save.
    if (verdict !== "unrelated") judged.add(parts.event);
    return verdict === "stop" || verdict === "hold";
  }

  #submit(event: Event, form: HTMLFormElement): void {
    const submitter = (event as SubmitEvent).submitter ?? null;
    const path = submitter ? lineage(submitter) : [];
    // A made-up event reaches the page's handlers but submits nothing, and so must its replay.
    const replay = event.isTrusted ? (): void => submitAgain(form, submitter) : replayOf(event, [form]);
    if (resubmitting.delete(form)) judged.add(event);
    else if (this.#isStopped({ stage: "submit", path, form, event, replay })) {
      stop(event);
      return;
    }
    cleared.add(form);
  }

  #isSaveControl(event: Event, path: Element[]): boolean {
    const forms = this.#judge.forms();
    if (path.some(isSubmitter)) return true;
    if (!forms) return event.isTrusted && path.some((element) => matches(element, "button, [role=button]"));
    return forms.some(({ submit }) => submit && path.some((element) => matchesAny(element, submit)));
  }

  #pointer(event: Event, path: Element[]): void {
    if (event.type === "pointerdown") this.#startGesture();
    if ((event instanceof MouseEvent && event.button !== 0) || !this.#isSaveControl(event, path)) return;
    if (event.type === "click") this.#activate(event, path);
    else this.#press(event, path);
  }

  #startGesture(key?: string): void {
    this.#gesture = new Gesture();
    this.#stroke = key === undefined ? undefined : { key };
  }

  #key(event: KeyboardEvent, target: Element, path: Element[]): void {
    const { key, type } = event;
    // The key that ends a composition may come after its end, with the code 229.
    if ((key !== "Enter" && key !== " ") || event.isComposing || event.keyCode === 229) return;
    if (type === "keydown") this.#startGesture(key);
    const stopped = this.#stroke?.key === key ? this.#stroke.stopped : undefined;
    if (type === "keyup") this.#stroke = undefined;
    // A hold may end while the key is still down, and the release then follows the replayed press.
    if (stopped?.isStopped) {
      stopped.add(event, path);
      stop(event);
    } else if (key === "Enter" && isSingleLine(target)) {
      const listed = this.#judge.forms()?.some(({ submit, selector }) => submit?.length || selector) ?? event.isTrusted;
      if (type === "keydown" && listed && !isSuggesting(path)) this.#activate(event, path, true);
    } else if (!matches(target, TAKES_TEXT) && this.#isSaveControl(event, path)) {
      // On a native button the browser follows the key with a click, which decides.
      const clicks = matches(target, key === "Enter" ? CLICKS_ON_ENTER : CLICKS_ON_SPACE);
      if (clicks && (type !== "keyup" || key === " ")) this.#press(event, path);
      else if (type === "keydown") this.#activate(event, path);
    }
  }

  /** Keeps the page from hearing of it, but lets the browser move the focus and go on to the click. */
  #press(event: Event, path: Element[]): void {
    const gesture = this.#gesture;
    if (gesture.passed && event.isTrusted) return;
    if (!gesture.isStopped && !this.#isStopped({ stage: "press", ...sourceOf(event, path, gesture) })) {
      gesture.passed = judged.has(event);
      return;
    }
    event.stopImmediatePropagation();
    gesture.add(event, path);
  }

  #activate(event: Event, path: Element[], entered = false): void {
    const gesture = this.#gesture;
    this.#gesture = new Gesture();
    if (this.#isStopped({ stage: "activate", entered, ...sourceOf(event, path, gesture) })) {
      gesture.add(event, path);
      if (this.#stroke) this.#stroke.stopped = gesture;
      stop(event);
    } else if (gesture.replay().includes(event.type)) stop(event);
  }
}
