import { escapeMarkup } from "../visible.ts";

/** Markup of our own. Any other value in a template is text, and is escaped. */
export class Html {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

type Content = Html | string | number | false | undefined | readonly Content[];

function serialise(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Html) return content.source;
  return typeof content === "object" ? content.map(serialise).join("") : escapeMarkup(String(content));
}

export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.map((part, index) => part.replace(/\n +/g, "\n") + serialise(values[index])).join(""));
}

export function table(headings: readonly string[], rows: readonly Html[]): Html {
  return html`<table>
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    ${rows}</table>`;
}
