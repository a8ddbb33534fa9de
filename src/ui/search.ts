function folded(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}

/** Tells whether some texts hold every word of a query, whatever their case, accents and width. */
export function searchFor(query: string): (...texts: (string | undefined)[]) => boolean {
  const words = folded(query).match(/\S+/g);
  if (!words) return () => true;
  return (...texts) => {
    const all = folded(texts.join(" "));
    return words.every((word) => all.includes(word));
  };
}
