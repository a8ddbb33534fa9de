import { isConnected } from "../../../dom/access.ts";
import { type PathFinder, resolvePath } from "../../../dom/path.ts";
import type { Path } from "../../../model/path.ts";

/** Refers to an element that the page may replace by rendering it anew. */
export class Handle<Kind extends Element = Element> {
  readonly path: Path;
  #element: Kind;

  constructor(element: Kind, paths: PathFinder) {
    this.#element = element;
    this.path = paths.pathOf(element);
  }

  /** Detached if it is gone for good. */
  get element(): Kind {
    const old = this.#element;
    const found = isConnected(old) ? null : resolvePath(this.path);
    // The next step of a wizard may have another field in the same place.
    const isSame = (key: string): boolean => Reflect.get(old, key) === Reflect.get(found ?? old, key);
    if (found && ["localName", "type", "name"].every(isSame)) this.#element = found as Kind;
    return this.#element;
  }
}
