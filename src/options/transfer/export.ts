import type { Profile } from "../../model/profile.ts";
import { writeProfileFile } from "../../profiles/file.ts";
import { download } from "../../ui/download.ts";

const LONGEST_FILE_STEM = 60;

export function exportProfiles(profiles: Profile[]): void {
  download("formproof-profiles.json", writeProfileFile(profiles));
}

export function exportProfile(profile: Profile): void {
  const words = profile.name.slice(0, LONGEST_FILE_STEM).match(/[\p{L}\p{N}]+/gu) ?? [];
  download(`${["formproof", ...words].join("-").toLowerCase()}.json`, writeProfileFile([profile]));
}
