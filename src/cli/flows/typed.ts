import type { BrowserContext } from "playwright-core";
import { echoPattern } from "../../model/echoes.ts";
import type { PageReport } from "../../model/report.ts";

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
    const pattern = echoPattern(this.all);
    return pattern ? text.replace(pattern, "…") : text;
  }

  /** Takes the values out of every text that may quote the page. */
  redactPage(page: PageReport): PageReport {
    const pattern = echoPattern(this.all);
    const encoded = echoPattern(
      this.all.flatMap((value) => [encodeURI, encodeURIComponent].map((encode) => encode(value.toWellFormed()))),
    );
    if (!pattern || !encoded) return page;
    const clean = <Text extends string | undefined>(text: Text): Text => text?.replace(pattern, "…") as Text;
    return {
      ...page,
      url: page.url.replace(/(?<=^https?:\/\/[^/]*)\/.*/, (path) => path.replace(encoded, "…")),
      title: clean(page.title),
      forms: page.forms.map((form) => ({
        ...form,
        name: clean(form.name),
        fields: form.fields.map((field) => ({ ...field, accessibleName: clean(field.accessibleName) })),
      })),
      findings: page.findings.map((finding) => ({
        ...finding,
        message: clean(finding.message),
        fix: clean(finding.fix),
        element: clean(finding.element),
        // With a gap in it, the markup would not be safe to paste.
        fixedMarkup: clean(finding.fixedMarkup) === finding.fixedMarkup ? finding.fixedMarkup : undefined,
      })),
      probe: page.probe && {
        ...page.probe,
        fields: page.probe.fields.map((field) => ({ ...field, name: clean(field.name) })),
      },
    };
  }
}
