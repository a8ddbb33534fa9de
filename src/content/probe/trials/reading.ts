import { newTexts, type Shown } from "../../../page/reactions/messages.ts";
import { liesIn } from "../../../page/reactions/ties.ts";
import type { TextField } from "../form/text-field.ts";
import { carries } from "../seal/content.ts";
import type { Attempt } from "../seal/protocol.ts";
import type { Observation } from "../watch/observation.ts";
import { lastOf, sendsOf, type Take } from "./take.ts";

const AUTOSAVE = /(?:save|draft)[^/]*\/?$/i;

const valueIn = ({ typed }: Take, field: TextField): string => typed.fields.get(field)?.value ?? "";

/** How the page's answer to one value differs from its answers to the usual values, the controls. */
export class Reading {
  readonly shown: string;
  readonly #field: TextField;
  readonly #take: Take;
  readonly #controls: Take[];
  readonly #moments: { observation: Observation; texts: Shown[] }[];

  constructor(field: TextField, take: Take, controls: Take[]) {
    this.shown = valueIn(take, field);
    this.#field = field;
    this.#take = take;
    this.#controls = controls;
    this.#moments = [take.typed, take.saved ?? []].flat().map((observation) => ({
      observation,
      texts: controls
        .map((control) => newTexts(observation.texts, lastOf(control).texts))
        .reduce((common, texts) => common.filter((text) => texts.includes(text))),
    }));
  }

  get isMarked(): boolean {
    const marksIn = ({ fields }: Observation): string[] => fields.get(this.#field)?.marks ?? [];
    const usual = this.#controls.flatMap((control) => marksIn(lastOf(control)));
    return this.#moments.some(({ observation }) => marksIn(observation).some((mark) => !usual.includes(mark)));
  }

  get hasErrorText(): boolean {
    return this.#moments.some(({ texts }) => texts.some(({ isError }) => isError));
  }

  get hasDialog(): boolean {
    const dialogsOf = ({ typed, saved }: Take): string[] =>
      [...typed.dialogs, ...(saved?.dialogs ?? [])].map(({ text }) => text);
    const usual = this.#controls.flatMap(dialogsOf);
    // "Saved Anna" and "Saved José" are the same remark, so where every save brings one the words are not compared.
    return usual.length === 0
      ? dialogsOf(this.#take).length > 0
      : !this.isSent && dialogsOf(this.#take).some((text) => !usual.includes(text));
  }

  get complains(): boolean {
    return this.isMarked || this.hasErrorText || this.hasDialog;
  }

  /** Whether the save went where the controls' went, with this value in it as far as that can be seen. */
  get isSent(): boolean {
    const attempts = this.#take.saved?.attempts ?? [];
    if (attempts.some(({ channel }) => channel === "submit")) return true;
    const usual = this.#controls.flatMap((control) => sendsOf(control).map((attempt) => ({ attempt, control })));
    const isQuiet = !this.isMarked && !this.hasErrorText;
    return attempts.some(({ target, content, channel }) => {
      const isLaden = carries(content, this.shown);
      const alike = usual.filter(({ attempt }) => attempt.target === target);
      const showsValues = alike.some(({ attempt, control }) => carries(attempt.content, valueIn(control, this.#field)));
      // The address itself may hold the value, or the page may have let only its first save go.
      if (alike.length === 0) return isLaden && isQuiet && channel !== "ping";
      return showsValues && this.shown !== "" ? isLaden : isQuiet;
    });
  }

  /** Whether the save did not go, though every control's did. */
  get isHeldBack(): boolean {
    const { saved } = this.#take;
    const targets = this.#controls.flatMap(sendsOf).map(({ target }) => target);
    const wentSomehow = saved?.attempts.some(({ target }) => targets.includes(target)) && !this.complains;
    return (
      saved !== undefined &&
      !this.isSent &&
      !wentSomehow &&
      this.#controls.every((control) => sendsOf(control).length > 0)
    );
  }

  /** Whether the page asked its server about the value as it was typed. That check was stopped. */
  get askedServer(): boolean {
    return this.#asked(this.#take);
  }

  get controlsAskedServer(): boolean {
    return this.#controls.every((control) => this.#asked(control));
  }

  /** The error on screen, if nothing that came with it would reach a screen reader. */
  get unannounced(): Element | undefined {
    const spokenIn = ({ fields }: Observation): string | undefined => fields.get(this.#field)?.spoken;
    const isAnnounced = this.#moments.some(({ observation, texts }) => {
      const { describers = [], marks = [], hasFocus } = observation.fields.get(this.#field) ?? {};
      const hasBubble = marks.includes("validity") && hasFocus;
      const isTold = (text: Shown): boolean => text.isLive || liesIn(text, [...describers, ...observation.focusedArea]);
      const isRenamed = this.#controls.every((control) => spokenIn(lastOf(control)) !== spokenIn(observation));
      return hasBubble || isRenamed || texts.some(isTold);
    });
    if (isAnnounced || this.hasDialog) return undefined;
    const visible = this.#moments.flatMap(({ texts }) => texts).filter(({ isOnScreen }) => isOnScreen);
    // Plain words count too where they come with a refusal, unless they stand in for others, as a status line's do.
    const isPlainError = ({ element }: Shown): boolean =>
      (this.isMarked || this.isHeldBack) &&
      !this.#controls.some((control) => lastOf(control).texts.some((text) => text.element === element));
    return (visible.find(({ isError }) => isError) ?? visible.find(isPlainError))?.element;
  }

  #asked(take: Take): boolean {
    const saves = this.#controls.flatMap(sendsOf).map(({ target }) => target);
    const isCheck = ({ channel, target, content }: Attempt): boolean =>
      channel !== "ping" &&
      !saves.includes(target) &&
      !AUTOSAVE.test(target) &&
      carries(content, valueIn(take, this.#field));
    return take.typed.attempts.some(isCheck);
  }
}
