import { namesOccasion, withoutOccasion } from "../../meaning/occasions.ts";
import { identifierWords } from "../../meaning/words.ts";

const FILE = /\.(?:php\d?|aspx?|s?html?|jsp|jsf|xhtml|do|action|cfm|cgi|pl)$/i;
/** Steps that say what is done with a record, and not what kind it is. */
const DEED = /^(?:view|show|details?|copy|form|save|submit|index|default)$/i;
const OF_NEW = /^(?:new|add|create|neu|nouveau|nuevo)$/i;

/** Says whether a step of an address is the open record's own, such as its title made into a slug. */
type IsData = (step: string) => boolean;

function readable(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    return step;
  }
}

function isDeed(step: string): boolean {
  const words = identifierWords(readable(step).replace(FILE, ""));
  return DEED.test(words) || (words !== "" && withoutOccasion(words) === "");
}

/** The step of a path that names the kind of record: `issues` in `/projects/ops/issues/new` and in `/issues/1`. */
function resourceIn(steps: string[], isData: IsData, hasQuery: boolean): string | undefined {
  // A first step such as `form1040` names the page, though it has a number.
  const isRecord = (step: string, index: number): boolean =>
    (index > 0 ? /\d|@/.test(readable(step)) : !/^[a-z][a-z_.-]{2,}\d*(?:\.\w+)?$|^\D+$/i.test(step)) ||
    isData(readable(step));
  const place = steps.findLastIndex((step, index) => !isDeed(step) && !isRecord(step, index));
  const [before, last, rest] = [steps[place - 1], steps[place], steps.slice(place + 1)];
  if (!last || !before || isDeed(before) || isRecord(before, place - 1) || FILE.test(last)) return last;
  if (rest.some((step) => !isDeed(step) || OF_NEW.test(step)) || last.endsWith("s")) return last;
  // Nothing says that it is a kind of record, so it may be one's name, as in `/users/ada` and `/user/ada/edit`.
  return before.endsWith("s") || (rest.length > 0 && !hasQuery) ? before : last;
}

function split(path: string): string[] {
  return path
    .replace(/[;&].*/, "")
    .split("/")
    .filter(Boolean);
}

/** What an app that routes by its fragment has there. An anchor such as `#billing` is no route. */
function routeOf({ hash }: URL): string | undefined {
  const route = hash.replace(/^#!?|\?.*/g, "");
  return route.includes("/") ? route : undefined;
}

/** The word for the kind of record that an address is about. Undefined on a front page. */
export function resourceOf(url: URL, isData: IsData): string | undefined {
  const route = routeOf(url);
  return resourceIn(split(route ?? url.pathname), isData, /=/.test(route ? url.hash : url.search));
}

function patternsFor(resource: string, path: string, start: string): string[] {
  if (FILE.test(resource) || namesOccasion(resource)) {
    // `contact_new.php` has `contact_edit.php` beside it.
    const pieces = resource.replace(FILE, "").split(/[-_.]|(?<=[a-z])(?=[A-Z])/);
    return [`${start}*${pieces.filter((piece) => piece && !isDeed(piece)).join("*")}*`];
  }
  // A servlet puts its session after a semicolon, and some routers their settings.
  const end = /[;&]/.test(path) ? "*" : "/*";
  const isFirst = path.startsWith(resource);
  return start === "/"
    ? [`/${resource}${end}`, `/*/${resource}${end}`]
    : [`${start}*${isFirst ? "" : "/"}${resource}${end}`];
}

export function wholeSite({ host }: URL): string {
  return host.replace(/^www\.(?=.*\.)/, "") || "*";
}

/**
 * The pages that deal with the same kind of record as this one, wherever in the site that kind is nested.
 * `postsTo` is where the form is sent, which is where a server shows it again with its own errors.
 */
export function sitesLike(url: URL, isData: IsData, postsTo?: URL): string[] {
  const route = routeOf(url);
  const resource = url.host ? resourceOf(url, isData) : undefined;
  if (!resource) return [wholeSite(url)];
  const page = url.pathname
    .replace(/;.*/, "*")
    .replace(/\/([^/]+)/g, (all, step) => (/\d/.test(step) || isData(step) ? "/*" : all));
  const own = patternsFor(resource, route ?? url.pathname, route ? `${page}#` : "/");
  const target = postsTo?.origin === url.origin && !route ? resourceOf(postsTo, isData) : undefined;
  const patterns = [...own, ...(postsTo && target ? patternsFor(target, postsTo.pathname, "/") : [])];
  return [...new Set(patterns)].map((pattern) => wholeSite(url) + pattern);
}
