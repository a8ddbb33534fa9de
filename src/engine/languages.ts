import { fill, type Translate } from "../model/text.ts";

type Texts = Record<string, string>;

const FILES = import.meta.glob<Texts>("../../_locales/*/{rules,dialects,profiles}.json", {
  eager: true,
  import: "default",
});

const languages = new Map<string, Map<string, string>>();

function textsOf(language: string): Map<string, string> {
  const files = Object.entries(FILES).filter(([path]) => path.split("/").at(-2) === language);
  if (files.length === 0) return textsOf("en");
  const texts = languages.get(language) ?? new Map(files.flatMap(([, file]) => Object.entries(file)));
  languages.set(language, texts);
  return texts;
}

/** The built-in texts of a language, given as a tag such as `de` or `fr-CA`; English where there are none. */
export function translator(language = "en"): Translate {
  const texts = textsOf(language.toLowerCase().split(/[-_]/)[0] ?? "en");
  const english = textsOf("en");
  return (key, params) => fill(texts.get(key) ?? english.get(key) ?? key, params);
}
