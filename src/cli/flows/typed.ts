import type { BrowserContext } from "playwright-core";
import { withoutEchoes } from "../../model/echoes.ts";
import type { PageReport } from "../../model/report.ts";
import { redactPage } from "../../reports/redact.ts";

const BINDING = "__formproofTyped";

// Serialised and run in each frame, so it can use nothing from this file.
function reportTyping(binding: string): void {
  const edits = new WeakMap<EventTarget, { id: number; value: string }>();
  const listener = (event: Event): void => {
    const [field] = event.composedPath();
    if (!(field instanceof HTMLElement) || field.matches("select, [type=checkbox], [type=radio]")) return;
    // biome-ignore lint/performance/useDomNodeTextContent: textContent would join an editor's paragraphs into one word
    const value = "value" in field ? String(field.value).replace("C:\\fakepath\\", "") : field.innerText;
    const last = edits.get(field);
    // A value that grows key by key is one value.
    const id = last && value.startsWith(last.value) ? last.id : Math.random();
    edits.set(field, { id, value });
    Reflect.get(window, binding)?.(id, value);
  };
  addEventListener("input", listener, true);
}

/** What scripts have typed, held in memory so that a later step which repeats it can be reported without it. */
export class TypedValues {
  readonly #values = new Map<unknown, string>();
  #paused = false;

  async listenTo(context: BrowserContext): Promise<void> {
    await context.exposeFunction(BINDING, (id: unknown, value: unknown) => {
      if (!this.#paused) this.#values.set(id, String(value));
    });
    await context.addInitScript(reportTyping, BINDING);
  }

  get all(): string[] {
    return [...this.#values.values()];
  }

  /** The probe types too, and its made-up values belong in the report. */
  async ignoring<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#paused = true;
    try {
      return await work();
    } finally {
      this.#paused = false;
    }
  }

  redact(text: string): string {
    return withoutEchoes(this.all)(text);
  }

  redactPage(page: PageReport): PageReport {
    return redactPage(page, this.all);
  }
}
