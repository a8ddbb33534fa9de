// biome-ignore lint/suspicious/noExplicitAny: these stand in for functions of every shape
export type Interceptor = (proceed: () => any, args: any[], self: any) => unknown;

/** Changes to the page's built-ins, all of which can be taken back. */
export class Patches {
  #undo: (() => void)[] = [];

  get areInPlace(): boolean {
    return this.#undo.length > 0;
  }

  /** Wraps a method, a constructor or a property's setter. An owner that this browser lacks is skipped. */
  wrap(owner: object | undefined, key: string, interceptor: Interceptor): void {
    const original = owner && Object.getOwnPropertyDescriptor(owner, key);
    const slot = original?.set ? "set" : "value";
    if (!owner || typeof original?.[slot] !== "function") return;
    // The page may have taken a reference to the wrapper, or wrapped it in turn.
    let isActive = true;
    const through: Interceptor = (proceed, args, self) => (isActive ? interceptor(proceed, args, self) : proceed());
    const wrapper = new Proxy(original[slot], {
      apply: (target, self, args) => through(() => Reflect.apply(target, self, args), args, self),
      construct: (target, args, derived) =>
        through(() => Reflect.construct(target, args, derived), args, undefined) as object,
    });
    Reflect.defineProperty(owner, key, { ...original, [slot]: wrapper });
    this.#undo.push(() => {
      isActive = false;
      if (Object.getOwnPropertyDescriptor(owner, key)?.[slot] === wrapper) Reflect.defineProperty(owner, key, original);
    });
  }

  /** Calls `onRead` whenever `key` is looked up on an object that lacks it. The lookup still gives `undefined`. */
  watchMissing(key: string, onRead: (object: object) => void): void {
    if (key in Object.prototype) return;
    Reflect.defineProperty(Object.prototype, key, {
      configurable: true,
      get(): void {
        onRead(this);
      },
      set(value): void {
        Reflect.defineProperty(Object(this), key, { value, writable: true, enumerable: true, configurable: true });
      },
    });
    this.#undo.push(() => Reflect.deleteProperty(Object.prototype, key));
  }

  remove(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }
}
