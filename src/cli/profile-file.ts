import { readFileSync, statSync } from "node:fs";
import type { Profile } from "../model/profile.ts";
import { decode } from "../profiles/decode.ts";
import { readProfileFile } from "../profiles/file.ts";
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from "../profiles/limits.ts";
import { describeProblem } from "../profiles/problem.ts";
import { Failure } from "./failure.ts";
import { withFile } from "./files.ts";

/** The profiles in the file that `--profile` names, and its text. */
export function loadProfileFile(path: string): { profiles: Profile[]; text: string } {
  const what = `--profile ${path}`;
  const bytes = withFile(what, () => {
    if (statSync(path).size > MAX_FILE_BYTES)
      throw new Failure(`${what}: the file is larger than ${MAX_FILE_MEGABYTES} MB.`);
    return readFileSync(path);
  });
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
