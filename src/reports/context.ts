import english from "../../_locales/en/reports.json" with { type: "json" };
import type { Severity } from "../model/report.ts";
import { fill, type TextParams, type Translate } from "../model/text.ts";

type Key = keyof typeof english;
type CountKey<Each = Key> = Each extends `${infer Stem}_other` ? Stem : never;

export interface RenderOptions {
  /** text: use the terminal's colours. */
  colour?: boolean;
  /** junit: the mildest severity that fails a test case. By default every finding does. */
  failOn?: Severity | "never";
  /** html, markdown: the day of the audit. */
  date?: Date;
  /** sarif: Formproof's version. */
  version?: string;
}

/** What a format needs besides the report. */
export interface Context extends RenderOptions {
  language: string;
  say: Translate<Key>;
  count(key: CountKey, count: number): string;
}

export function createContext(translate: Translate | undefined, options: RenderOptions): Context {
  const language = translate ? translate("language") : "en";
  const say = translate ?? ((key: string, params?: TextParams): string => fill(english[key as Key], params));
  const plurals = new Intl.PluralRules(language);
  return {
    ...options,
    language,
    say,
    count: (key, count) =>
      say(`${key}_${plurals.select(count) === "one" ? "one" : "other"}`, { count: count.toLocaleString(language) }),
  };
}
