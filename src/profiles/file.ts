import type { IsSelector, Problem } from "../model/problem.ts";
import { type Edition, PROFILE_FORMAT, type Profile, type ProfileFile } from "../model/profile.ts";
import type { Translate } from "../model/text.ts";
import { checkFile, checkProfile } from "./check.ts";
import { decode } from "./decode.ts";
import { positionAt, readJson } from "./json.ts";
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from "./limits.ts";
import { describeProblem, wording } from "./problem.ts";

export interface Refused {
  problems: Problem[];
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** As many from the start as fit. */
export function withinBudget<Item>(items: Item[], budget: number): Item[] {
  let bytes = 0;
  return items.filter((item) => {
    bytes += byteLength(JSON.stringify(item));
    return bytes <= budget;
  });
}

function readChecked(
  input: string | Uint8Array,
  check: (value: unknown) => Problem[],
  translate?: Translate,
): { value: unknown } | Refused {
  const say = wording(translate);
  if (input.length > MAX_FILE_BYTES || (typeof input === "string" && byteLength(input) > MAX_FILE_BYTES)) {
    return { problems: [{ path: [], message: say("profiles_tooLarge", { limit: MAX_FILE_MEGABYTES }) }] };
  }
  const decoded = typeof input === "string" ? { text: input } : decode(input);
  const text = decoded.text.replace(/^\ufeff+/, "");
  if (decoded.undecodableAt !== undefined) {
    return { problems: [{ path: [], message: say("profiles_encoding"), ...positionAt(text, decoded.undecodableAt) }] };
  }
  const json = readJson(text, say);
  if ("message" in json) return { problems: [json] };
  const problems = check(json.value).map((problem) => ({ ...problem, ...json.locate(problem.path) }));
  return problems.length > 0 ? { problems } : { value: json.value };
}

/** Reads a profile file as people save it. Its profiles come back exactly as written, with no defaults added. */
export function readProfileFile(
  input: string | Uint8Array,
  translate?: Translate,
  isSelector?: IsSelector,
): Edition | Refused {
  const read = readChecked(input, (value) => checkFile(value, translate, isSelector), translate);
  if ("problems" in read) return read;
  const { note, profiles } = read.value as ProfileFile;
  return note?.trim() ? { note, profiles } : { profiles };
}

/** Reads the JSON of a single profile. */
export function readProfileText(
  text: string,
  translate?: Translate,
  isSelector?: IsSelector,
): { profile: Profile } | Refused {
  const read = readChecked(text, (value) => checkProfile(value, translate, isSelector), translate);
  return "problems" in read ? read : { profile: read.value as Profile };
}

/** Indented, unless that would make the file too large to be imported again. */
export function writeProfileFile(profiles: Profile[], note?: string): string {
  const file: ProfileFile = { formproof: PROFILE_FORMAT, note, profiles };
  const indented = `${JSON.stringify(file, null, 2)}\n`;
  return byteLength(indented) <= MAX_FILE_BYTES ? indented : JSON.stringify(file);
}

/** Thrown by `parseProfiles`. Its message has a line for each problem. */
export class ProfileError extends Error {
  override readonly name = "ProfileError";
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map((problem) => describeProblem(problem)).join("\n"));
    this.problems = problems;
  }
}

/** The profiles of a profile file, given as its text or its bytes. Throws a `ProfileError`. */
export function parseProfiles(input: string | Uint8Array): Profile[] {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new TypeError("parseProfiles takes the text or the bytes of a profile file.");
  }
  const read = readProfileFile(input);
  if ("problems" in read) throw new ProfileError(read.problems);
  return read.profiles;
}
