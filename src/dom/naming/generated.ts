const TOKEN = /url\("(?:[^"\\]|\\.)*"\)|"((?:[^"\\]|\\.)*)"|\//g;

/** The text of a `::before` or `::after`, or the alternative that follows its slash. */
export function generatedText(element: Element, pseudo: "::before" | "::after"): string {
  const style = getComputedStyle(element, pseudo);
  const { content } = style;
  if (!content.includes('"') || style.display === "none") return "";
  let text = "";
  let apart = style.display !== "inline";
  for (const [token, quoted = ""] of content.matchAll(TOKEN)) {
    text = token === "/" ? "" : text + quoted;
    apart ||= token === "/";
  }
  text = text.replace(/\\(?:[\da-f]{1,6} ?|(.))/gi, (_, plain?: string) => plain ?? " ");
  return apart ? ` ${text} ` : text;
}

/** Chromium speaks text as `text-transform` shows it. */
export function transformed(text: string, transform: string): string {
  if (transform === "uppercase") return text.toUpperCase();
  if (transform === "lowercase") return text.toLowerCase();
  return transform === "capitalize" ? text.replace(/(?<![^\s(/-])\S/g, (letter) => letter.toUpperCase()) : text;
}
