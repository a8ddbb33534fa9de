export const PHONE_WIDTH = 390;
const PHONE_HEIGHT = 844;

const YES = "(min-width: 0px)";
const NO = "(max-width: 0px)";
const SIZE_FEATURE = /\b(?:(min|max)-)?(?:device-)?(width|height)\b/;
const ON_A_PHONE = new Map([
  ["hover", "none"],
  ["pointer", "coarse"],
  ["orientation", "portrait"],
]);

function compare(left: number, operator: string, right: number): boolean {
  return (
    (operator.includes("=") && left === right) ||
    (operator[0] === "<" ? left < right : operator[0] === ">" && left > right)
  );
}

/** Takes both `max-width: 40em` and `20em < width <= 40em`. */
function sizeHolds(feature: string, bound: string | undefined, size: number): boolean {
  const terms = feature.replace(":", bound === "min" ? ">=" : bound === "max" ? "<=" : "=").split(/([<>]=?|=)/);
  const pixels = (term = ""): number =>
    SIZE_FEATURE.test(term) ? size : Number.parseFloat(term) * (/em\s*$/.test(term) ? 16 : 1);
  return terms.every((term, at) => at % 2 === 0 || compare(pixels(terms[at - 1]), term, pixels(terms[at + 1])));
}

function featureOnPhone(feature: string): boolean | undefined {
  const size = SIZE_FEATURE.exec(feature);
  if (size) return sizeHolds(feature, size[1], size[2] === "width" ? PHONE_WIDTH : PHONE_HEIGHT);
  const [name = "", value] = feature.split(":").map((part) => part.trim());
  const actual = ON_A_PHONE.get(name.replace("any-", ""));
  return actual === undefined ? undefined : value ? value === actual : actual !== "none";
}

/** Answers the features that set a phone apart, and leaves the query's logic to the browser. */
export function matchesOnPhone(query: string): boolean {
  const answered = query.replace(/calc\(([^()]*)\)/g, "$1").replace(/\(([^()]*)\)/g, (whole, feature: string) => {
    const holds = featureOnPhone(feature);
    return holds === undefined ? whole : holds ? YES : NO;
  });
  return matchMedia(answered).matches;
}
