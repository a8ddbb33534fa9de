import { matching } from "./builders.ts";
import type { Rule } from "./table.ts";
import { say } from "./wording.ts";

/** Each dialect has its own idea of an address. They are judged part by part, so none can backtrack. */

export const LABEL = /^[a-z\d](?:[a-z\d-]*[a-z\d])?$/i;
export const WORLD_LABEL = /^[a-z\d\x80-\uffff](?:[a-z\d\x80-\uffff-]*[a-z\d\x80-\uffff])?$/i;
export const LETTER_ENDING = /^[a-z]{2,}$/i;
const LOOSE_LABEL = /^[a-z\d-]+$/i;
const ATOM = /^[\w!#$%&'*+/=?^`{|}~-]+$/;
const ATOMS_AND_DOTS = /^[\w!#$%&'*+/=?^`{|}~.-]+$/;
const WORLD_ATOMS_AND_DOTS = /^[\w!#$%&'*+/=?^`{|}~.\x80-\uffff-]+$/;
const RUN = /^[^\s<>()[\].,;:@"]+$/;
const QUOTED = /^".+"$/;
const BRACKETED_IPV4 = /^\[\d{1,3}(?:\.\d{1,3}){3}\]$/;

function isDotted(text: string, part: RegExp): boolean {
  return text.split(".").every((piece) => part.test(piece));
}

/** Two or more parts between dots. */
export function isDomain(text: string, part: RegExp, ending: RegExp = part): boolean {
  const dot = text.lastIndexOf(".");
  return dot > 0 && isDotted(text.slice(0, dot), part) && ending.test(text.slice(dot + 1));
}

function isRunsOrQuoted(local: string): boolean {
  return isDotted(local, RUN) || QUOTED.test(local);
}

const PROFILES = {
  "validate-js": (local, domain) => ATOMS_AND_DOTS.test(local) && isDotted(domain, LABEL),
  iodine: (local, domain) => isDotted(local, ATOM) && isDomain(domain, LABEL),
  "validator-coffee": (local, domain) => isDotted(local, ATOM) && isDomain(domain, LABEL, LETTER_ENDING),
  valform: (local, domain) => /^[\w.+-]+$/.test(local) && isDomain(domain, LOOSE_LABEL, /^[a-z]{2,4}$/i),
  regulate: (local, domain) => /^[\w.-]+$/.test(local) && isDomain(domain, LOOSE_LABEL, /^[a-z\d]{2,}$/i),
  "js-validator": (local, domain) => isRunsOrQuoted(local) && isDomain(domain, RUN) && domain.at(-2) !== ".",
  validatorjs: (local, domain) =>
    (isRunsOrQuoted(local) && (isDomain(domain, LOOSE_LABEL, LETTER_ENDING) || BRACKETED_IPV4.test(domain))) ||
    (WORLD_ATOMS_AND_DOTS.test(local) && isDomain(domain, WORLD_LABEL)),
} satisfies Record<string, (local: string, domain: string) => boolean>;

type Profile = keyof typeof PROFILES;

export function isEmail(text: string, profile: Profile): boolean {
  const at = text.lastIndexOf("@");
  return at > 0 && PROFILES[profile](text.slice(0, at), text.slice(at + 1));
}

export function emailRule(profile: Profile): () => Rule<unknown> {
  return matching({ test: (text) => isEmail(text, profile) }, say("rule_email"));
}
