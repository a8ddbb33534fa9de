/** A 64-bit hash as 16 hex digits. Baselines and ignores store it, so it can never change. */
export function fingerprintOf(...parts: (string | number)[]): string {
  const text = parts.join("\n");
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    high = Math.imul(high ^ code, 0x01000193);
    low = Math.imul(low ^ code, 0x85ebca6b);
    low ^= low >>> 13;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}
