export type TextParams = Readonly<Record<string, string | number>>;

/** Looks up a text by its key in `_locales` and fills it in. Pure layers are handed one. */
export type Translate<Key extends string = string> = (key: Key, params?: TextParams) => string;

/** Fills `{name}` placeholders in one pass, so that a parameter is never read as a template. */
export function fill(template: string, params?: TextParams): string {
  if (!params) return template;
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(params, name) ? String(params[name]) : whole,
  );
}

/** Cuts a long text after `length` code units, and never inside a surrogate pair. */
export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
