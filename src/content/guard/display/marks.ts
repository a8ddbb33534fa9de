import { attribute, writeAttribute } from "../../../dom/access.ts";

/** Takes back a change to the page. Given a copy that the page made of the changed element, it cleans that instead. */
export type Undo = (copy?: Element) => void;

function wordsOf(text: string | null): string[] {
  return text?.split(/\s+/).filter(Boolean) ?? [];
}

/** Adds to a list such as `class`. Undoing it keeps whatever the page has done to the list since. */
export function addWords(element: Element, name: string, words: string): Undo {
  const before = attribute(element, name);
  const added = wordsOf(words).filter((word) => !wordsOf(before).includes(word));
  if (added.length > 0) writeAttribute(element, name, [...wordsOf(before), ...added].join(" "));
  return (marked = element) => {
    const now = wordsOf(attribute(marked, name));
    const rest = now.filter((word) => !added.includes(word));
    if (rest.length === now.length) return;
    writeAttribute(marked, name, rest.join() === wordsOf(before).join() ? before : rest.join(" ") || null);
  };
}

export function removeWord(element: Element, name: string, word: string): void {
  const rest = wordsOf(attribute(element, name)).filter((each) => each !== word);
  writeAttribute(element, name, rest.join(" ") || null);
}

export function markInvalid(control: Element): Undo {
  const before = attribute(control, "aria-invalid");
  writeAttribute(control, "aria-invalid", "true");
  return (marked = control) => {
    if (attribute(marked, "aria-invalid") === "true") writeAttribute(marked, "aria-invalid", before);
  };
}

export function describeBy(control: Element, host: Element): Undo {
  // A script may have named the describing elements directly, which setting the attribute would erase.
  const direct = attribute(control, "aria-describedby") === "" ? control.ariaDescribedByElements : null;
  if (!direct?.length) return addWords(control, "aria-describedby", host.id);
  control.ariaDescribedByElements = [...direct, host];
  return () => {
    control.ariaDescribedByElements = control.ariaDescribedByElements?.filter((each) => each !== host) ?? null;
  };
}

/** The hint that a control loses by gaining `aria-describedby`. */
export function displacedHint(control: Element): string {
  if (attribute(control, "aria-describedby")) return "";
  return attribute(control, "aria-description") ?? attribute(control, "title") ?? "";
}

/** An animation changes how an element looks without touching its attributes, and follows it wherever it goes. */
export function drawRing(face: Element, colour: string): Undo {
  const ring = { boxShadow: `0 0 0 2px ${colour}` };
  const animation = face.animate([ring, ring], { fill: "forwards", composite: "add" });
  animation.persist();
  return () => animation.cancel();
}
