/** Counters and prefixes of well-known libraries: React's useId, MUI, Ember, ExtJS, Angular, CSS-in-JS and kin. */
const LIBRARY_MADE = [
  /[:«_][rR]_?[0-9a-zA-Z]{1,8}[:»_]$|[:«][rR][0-9a-zA-Z]*[:»]|(^|-)_[rR]_[0-9a-zA-Z]+_/,
  /^(mui|ember|ext|gwt|yui|mat|cdk|ng|radix|headlessui|react|downshift|rc|el|pv|pr|v|ui|dijit|vaadin)[-_a-z]*\d/i,
  /^(css|sc|jss|svelte|emotion|astro|jsx)[-\d]/,
  /^select2-|j_idt?\d|^__\w+\d/,
  /^(id|uid|input|field|select|textarea|checkbox|radio|button|btn|control|form|label|el|f)[-_:]?\d+$/i,
  /^(text|date|number|combo)(field|box|input)?[-_:]?\d+$|^(widget|element|comp|component)[-_:]?\d+$/i,
];

const UNSPEAKABLE = /^[^aeiouy\d]{4,}\d*$|q[bcdfghjkmnpqvwxz]|[jv][bcfghjkmpqvwxz]|[fghjkpqvwz]x|[bcdfgkmpqvxz]{4}/;

/** `x7Kq2`, `a3f9c1`, `kqzvbn` or `48213`, as against `address2`, `ctl00` or `btnSave`. */
function isRandom(word: string): boolean {
  if (/\d{3}/.test(word)) return true;
  if (word.length < 5) return false;
  if (/\d[a-z]|^[a-f]+\d+$|(?:[A-Z][a-z]?){3}[A-Z][a-z](?![a-z])/.test(word)) return true;
  const parts = word
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(" ");
  return parts.some((part) => UNSPEAKABLE.test(part));
}

export function isLibraryMade(token: string): boolean {
  return LIBRARY_MADE.some((pattern) => pattern.test(token));
}

/** Whether an id, name or class looks made by a program, so that the next load or release will have another. */
export function looksGenerated(token: string): boolean {
  if (/^\d/.test(token) || isLibraryMade(token)) return true;
  return token.split(/[^A-Za-z0-9]+/).some(isRandom);
}

/** Whether an element may be known by this id, name or class. `tab-1` and `link2` are counted, and the count moves. */
export function isLasting(token: string): boolean {
  return !looksGenerated(token) && !/\d$|[^a-z\d]\d+[^a-z\d]/i.test(token);
}
