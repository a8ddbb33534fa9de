import { readFileSync, statSync } from "node:fs";
import type { Profile } from "../model/profile.ts";
import { decode } from "../profiles/decode.ts";
import { readProfileFile } from "../profiles/file.ts";
import { MAX_FILE_BYTES } from "../profiles/limits.ts";
import { describeProblem } from "../profiles/problem.ts";
import { Failure } from "./failure.ts";
import { withFile } from "./files.ts";

/** A file that is too large is not read: blank bytes past the limit stand for it. `what` names it in a message. */
export function profileBytes(what: string, path: string): Uint8Array {
  return withFile(what, () =>
    statSync(path).size > MAX_FILE_BYTES ? new Uint8Array(MAX_FILE_BYTES + 1) : readFileSync(path),
  );
}

/** The profiles in the file that `--profile` names, and its text. */
export function loadProfileFile(path: string): { profiles: Profile[]; text: string } {
  const what = `--profile ${path}`;
  const bytes = profileBytes(what, path);
  const read = readProfileFile(bytes);
  if ("profiles" in read) return { profiles: read.profiles, text: decode(bytes).text.replace(/^\ufeff+/, "") };
  throw new Failure(
    `${what} was refused:`,
    read.problems.map((problem) => describeProblem(problem)),
  );
}

export function loadProfiles(path: string): Profile[] {
  return loadProfileFile(path).profiles;
}
