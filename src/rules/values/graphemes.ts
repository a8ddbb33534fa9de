const FIRST_COMBINING_MARK = 0x300;
const CARRIAGE_RETURN = 13;
const MAY_COMBINE = /[\u0300-\uffff]/;

/** Up to this length a loop is quicker than a regular expression. */
const SHORT = 16;

/** Some engines copy the whole input for each segment, so a long text is segmented a window at a time. */
const WINDOW = 256;
const LONGEST_SEGMENTED = 2000;

let segmenter: Intl.Segmenter | undefined;

/** Whether each of the first code units is a character of its own. */
function isSimpleUpTo(text: string, end: number): boolean {
  if (end > SHORT) {
    const start = text.slice(0, end);
    // One pattern for both would have to read each character. This one is answered at once for a Latin text.
    return !MAY_COMBINE.test(start) && !start.includes("\r");
  }
  for (let index = 0; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code >= FIRST_COMBINING_MARK || code === CARRIAGE_RETURN) return false;
  }
  return true;
}

/** Characters as a person counts them. Counting may stop once it reaches `limit`. */
export function countGraphemes(text: string, limit: number = text.length): number {
  const end = Math.min(text.length, limit);
  return isSimpleUpTo(text, end) ? end : countSegments(text, limit);
}

/** Each character as a person sees it. Of a text too long to be segmented in good time, its code points. */
export function graphemesOf(text: string): string[] {
  if (text.length > LONGEST_SEGMENTED || isSimpleUpTo(text, text.length)) return [...text];
  segmenter ??= new Intl.Segmenter("en");
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function countSegments(text: string, limit: number): number {
  segmenter ??= new Intl.Segmenter("en");
  let count = 0;
  for (let start = 0, size = WINDOW; count < limit; ) {
    const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
    const end = start + size + (splitsPair ? 1 : 0);
    let lastStart = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      if (index === 0) continue;
      count++;
      lastStart = index;
      if (index >= WINDOW) break;
    }
    if (end >= text.length && lastStart < WINDOW) return count + 1;
    // The last segment may go on beyond the window, so the next window starts with it.
    start += lastStart;
    size = lastStart === 0 ? size * 2 : WINDOW;
  }
  return count;
}
