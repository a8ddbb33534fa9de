import type { PathFinder } from "../../../dom/path.ts";
import type { TextControl } from "../../../dom/typing/keyboard.ts";
import { identifierWords, plainWords } from "../../../meaning/words.ts";
import type { Field } from "../../../page/field.ts";
import { Page } from "../../../page/page.ts";
import type { FieldFacts, Judge } from "../../../testdata/facts.ts";
import { constraintTest, judgeOf, PAIR_RULE, type Ruled, readFacts } from "./facts.ts";
import { Handle } from "./handle.ts";

const REPEAT_WORDS =
  /confirm|repeat|again|re ?type|re ?enter|verif|bestatig|wiederhol|erneut|repet|repit|ressaisi|確認|再入力|もう一度/;

export function takesTyping(control: TextControl): boolean {
  return !control.readOnly && new Page().standingOf(control) === "usable";
}

/** A field that takes typing. */
export class TextField extends Handle<TextControl> {
  readonly name: string;
  readonly facts: FieldFacts;
  readonly brokenConstraint: (value: string) => string | undefined;
  readonly judge: Judge;
  /** What the person had in it. */
  readonly ownValue: string;
  /** The field whose value this one asks for a second time. */
  repeats?: TextField;
  readonly #ruled: Ruled[];

  constructor(field: Field, paths: PathFinder, name: string, ruled: Ruled[]) {
    const control = field.controls[0] as TextControl;
    super(control, paths);
    this.name = name;
    this.ownValue = control.value;
    this.facts = readFacts(field, ruled);
    this.brokenConstraint = constraintTest(control, this.facts);
    this.judge = judgeOf(this.brokenConstraint, ruled);
    this.#ruled = ruled;
  }

  get isUsable(): boolean {
    return takesTyping(this.element);
  }

  /** Finds the field that this one repeats, among those before it. */
  pairWith(earlier: TextField[]): void {
    const { purpose, type, rules = [] } = this.facts;
    const named = rules.filter(({ rule }) => PAIR_RULE.test(rule)).map(({ args }) => args[0]);
    const byRule = earlier.find((other) => other.#ruled.some(({ field }) => named.includes(field.name)));

    const alike = earlier.findLast(({ facts }) => (purpose ? facts.purpose === purpose : facts.type === type));
    const isSecondNewPassword = this.facts.token === "new-password" && alike?.facts.token === "new-password";
    // "Confirmation number" repeats nothing, so without a purpose the label must hold the other's.
    const echoes = purpose ? true : Boolean(alike && plainWords(this.name).includes(plainWords(alike.name)));
    // The boxes of a split "Verification code" all say so, and none repeats another.
    const saysSo = this.#saysRepeat() && alike !== undefined && !alike.#saysRepeat();
    const leader = byRule ?? ((saysSo && echoes) || (isSecondNewPassword && type === "password") ? alike : undefined);
    this.repeats = leader?.repeats ?? leader;
  }

  #saysRepeat(): boolean {
    const { name, id } = this.element;
    return REPEAT_WORDS.test(`${plainWords(this.name)} ${identifierWords(`${name} ${id}`)}`);
  }
}
