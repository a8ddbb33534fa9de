import { type CountedOutcome, countedName, type RuleName, ruleIdOf } from "../../../model/counts.ts";
import { PICKER_API, type PickerApi } from "../../../model/pointing.ts";
import { frameApi } from "../../../platform/frame-api.ts";
import { frameAddress } from "../address.ts";
import { report } from "../background.ts";
import type { ProfileForm } from "../binding/binding.ts";
import type { Failure } from "./outcome.ts";

function formNameOf({ profile, spec }: ProfileForm): Pick<RuleName, "profile" | "form"> {
  return { profile: profile.name, form: countedName(spec, profile.forms.indexOf(spec)) };
}

/** A name that comes from the page may have a record's id in it. */
export function ruleNameOf({ binding, field, error }: Failure): RuleName {
  const key = field.source === "profile" ? field.key : field.key.replace(/[^\s[\]._-]*\d[^\s[\]._-]*/g, "*");
  return { ...formNameOf(binding), field: key, rule: error.rule };
}

/** A rule counts once for a save, in however many rows it fails. */
function rulesIn(failures: Failure[]): Map<string, RuleName> {
  return new Map(failures.map(ruleNameOf).map((name) => [ruleIdOf(name), name]));
}

function count(names: RuleName[], outcomeOf: (name: RuleName) => CountedOutcome): void {
  if (names.length > 0) report({ counts: names.map((name) => ({ ...name, outcome: outcomeOf(name) })) });
}

/** Counts what becomes of the saves that each rule stands in the way of. */
export class Tally {
  /** The rules that have blocked the record at `#address`, which is not saved yet. */
  #open = new Map<string, RuleName>();
  #address = "";

  #openHere(): Map<string, RuleName> {
    if (this.#address !== frameAddress()) this.#open.clear();
    this.#address = frameAddress();
    return this.#open;
  }

  /** Trying again with the same mistake is no new block, and the guided test's is none at all. */
  blocked(failures: Failure[]): void {
    if (frameApi<PickerApi>(PICKER_API)?.isRunning()) return;
    const open = this.#openHere();
    const fresh = [...rulesIn(failures)].filter(([id]) => !open.has(id));
    for (const [id, name] of fresh) open.set(id, name);
    count(
      fresh.map(([, name]) => name),
      () => "blocked",
    );
  }

  /** `overridden` still fail, and `warnings` never stood in the way. */
  saved(forms: ProfileForm[], overridden: Failure[], warnings: Failure[]): void {
    const open = this.#openHere();
    const names = forms.map(formNameOf);
    const ended = [...open.values()].filter((name) =>
      names.some(({ profile, form }) => name.profile === profile && name.form === form),
    );
    for (const name of ended) open.delete(ruleIdOf(name));
    const failing = rulesIn(overridden);
    count(ended, (name) => (failing.has(ruleIdOf(name)) ? "savedAnyway" : "corrected"));
    count([...rulesIn(warnings).values()], () => "warned");
  }

  /** The control was no Save, so nothing came of the block. */
  forget(): void {
    this.#open.clear();
  }
}
