import { browser } from "../platform/browser.ts";

/** One record for each tab, in `storage.session`, so that it outlives the worker. */
export class TabRecords<Value> {
  readonly #prefix: string;

  constructor(name: string) {
    this.#prefix = `${name}:`;
  }

  async read(tabId: number): Promise<Value | undefined> {
    const key = this.#prefix + tabId;
    return (await browser.storage.session.get(key))[key] as Value | undefined;
  }

  write(tabId: number, value: Value): Promise<void> {
    return browser.storage.session.set({ [this.#prefix + tabId]: value });
  }

  forget(tabId: number): Promise<void> {
    return browser.storage.session.remove(this.#prefix + tabId);
  }

  async tabIds(): Promise<number[]> {
    const keys = Object.keys(await browser.storage.session.get(null));
    return keys.filter((key) => key.startsWith(this.#prefix)).map((key) => Number(key.slice(this.#prefix.length)));
  }
}
