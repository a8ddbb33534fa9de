import { PathFinder } from "../../../dom/path.ts";
import { deepElements } from "../../../dom/shadow.ts";
import { announceChange, assign, choose, tick, typeInto } from "../../../dom/typing/type.ts";
import type { RestoreResult } from "../../../model/probe.ts";
import { isNativeControl, keyOf, type NativeControl } from "../../../page/controls.ts";
import { Page } from "../../../page/page.ts";
import { Handle } from "./handle.ts";
import { takesTyping } from "./text-field.ts";

type State = string | boolean | string[] | File[];

interface Kept {
  handle: Handle<NativeControl>;
  state: State;
  name: string;
}

/** One field may empty another that depends on it, which then needs its value again. */
const PASSES = 3;

function stateOf(control: NativeControl): State {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map((option) => option.value);
  if (control instanceof HTMLTextAreaElement) return control.value;
  if (control.files) return [...control.files];
  return /^(?:checkbox|radio)$/.test(control.type) ? control.checked : control.value;
}

function differs({ handle: { element }, state }: Kept): boolean {
  const [now, then] = [[stateOf(element)].flat(), [state].flat()];
  return element.isConnected && (now.length !== then.length || now.some((part, index) => part !== then[index]));
}

function isGone({ handle, state }: Kept): boolean {
  return !handle.element.isConnected && typeof state === "string" && state !== "";
}

async function write(control: NativeControl, state: State, pass: number): Promise<void> {
  if (control instanceof HTMLSelectElement) choose(control, state as string[]);
  else if (typeof state === "boolean") tick(control as HTMLInputElement, state);
  else if (typeof state !== "string") {
    const transfer = new DataTransfer();
    for (const file of state as File[]) transfer.items.add(file);
    (control as HTMLInputElement).files = transfer.files;
    announceChange(control);
  } else if (pass === 1 && takesTyping(control)) await typeInto(control, state);
  else if (pass === 0) assign(control, state);
  // The page's scripts will not have it as it was, so they are not told.
  else control.value = state;
}

/** The values that stood in the frame's fields, and the way back to them. They never leave the frame. */
export class OwnValues {
  #kept: Kept[] = [];

  /** Notes every field that is not noted yet. */
  remember(): void {
    const known = new Set(this.#kept.map(({ handle }) => handle.element));
    const paths = new PathFinder();
    const page = new Page();
    for (const control of deepElements(document)) {
      if (!isNativeControl(control) || known.has(control)) continue;
      const handle = new Handle(control, paths);
      const name = page.fieldOf(control).name || keyOf(control) || control.localName;
      this.#kept.push({ handle, state: stateOf(control), name });
    }
  }

  /** Forgets the fields that hold what they held, so that what is typed in them from now on stays. */
  keepChanged(): void {
    this.#kept = this.#kept.filter((kept) => differs(kept) || isGone(kept));
  }

  get texts(): string[] {
    return this.#kept.flatMap(({ state }) => (typeof state === "string" && state ? state : []));
  }

  /** `settle` waits for the page to react. */
  async restore(settle: () => Promise<void>): Promise<RestoreResult> {
    const shown = this.#kept.filter(({ handle }) => handle.element.type !== "hidden");
    const changed = shown.filter(differs);
    // First, so that a page which reads its whole form at each of the edits to come finds them clear.
    for (const { handle, state } of changed)
      if (state === false && handle.element.type === "radio") await write(handle.element, state, 0);
    for (let pass = 0; pass < PASSES && shown.some(differs); pass++) {
      for (const kept of shown) if (differs(kept)) await write(kept.handle.element, kept.state, pass);
      await settle();
    }
    for (const { handle, state } of this.#kept.filter(differs))
      if (handle.element.type === "hidden") handle.element.value = String(state);

    const lost = shown.filter((kept) => differs(kept) || isGone(kept)).map(({ name }) => name);
    return { restored: changed.filter((kept) => !differs(kept)).length, lost };
  }
}
