/** Changes to the page, each kept until what it was made for is no longer wanted. */
export class Changes<Value> {
  readonly made = new Map<Element, { signature: readonly unknown[]; value: Value }>();
  readonly #undo: (value: Value) => void;

  constructor(undo: (value: Value) => void) {
    this.#undo = undo;
  }

  keep(wanted: Map<Element, { signature: readonly unknown[]; make(): Value }>): void {
    for (const [element, { signature, value }] of this.made) {
      const next = wanted.get(element)?.signature;
      if (next?.length === signature.length && next.every((part, index) => part === signature[index])) continue;
      this.#undo(value);
      this.made.delete(element);
    }
    for (const [element, { signature, make }] of wanted) {
      if (!this.made.has(element)) this.made.set(element, { signature, value: make() });
    }
  }
}
