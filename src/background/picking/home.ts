import type { FormDraft, PlacedDraft } from "../../model/draft.ts";
import type { FormSpec } from "../../model/profile.ts";
import type { StoredProfile } from "../../model/store.ts";
import { hostMatches, parseSites, profilesAt } from "../../profiles/sites.ts";

/** A profile that also covers other hosts would carry the form to them, so it is left alone. */
function isOnlyFor({ profile }: StoredProfile, url: URL): boolean {
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  return parseSites(profile.sites).every(
    (site) => !site.subdomains && hostMatches(site, url) && (site.port ?? port) === port,
  );
}

function isSameForm(spec: FormSpec, { selector, witnesses, fields }: FormDraft): boolean {
  if (spec.selector !== selector || !witnesses.every((key) => Object.hasOwn(spec.fields, key))) return false;
  const inPage = new Set(fields.map(({ key }) => key));
  const keys = Object.keys(spec.fields);
  return keys.filter((key) => inPage.has(key)).length >= keys.length * 0.75;
}

/** Forms that no selector tells apart must not share their addresses, or each would get the other's rules. */
function hasLookalike({ profile }: StoredProfile, draft: FormDraft): boolean {
  const isLookalike = (spec: FormSpec): boolean => spec.selector === draft.selector && !isSameForm(spec, draft);
  return draft.witnesses.length === 0 && profile.forms.some(isLookalike);
}

/** The site's own profile, which a drafted form joins, or else a free name for a new one. */
export function homeFor(profiles: StoredProfile[], draft: FormDraft): PlacedDraft["home"] {
  const url = new URL(draft.url);
  const ofSite = profiles.filter((stored) => isOnlyFor(stored, url) && !hasLookalike(stored, draft));
  const [covering] = profilesAt(
    ofSite.map(({ profile }) => profile),
    url,
  );
  const stored = ofSite.find(({ profile }) => profile === covering) ?? ofSite[0];
  if (stored) {
    const isEditable = (spec: FormSpec): boolean =>
      (spec.dialect ?? "formproof") === "formproof" && isSameForm(spec, draft);
    const formIndex = stored.profile.forms.findIndex(isEditable);
    return formIndex < 0 ? { stored } : { stored, formIndex };
  }

  const taken = new Set(profiles.map(({ profile }) => profile.name));
  const host = url.host.replace(/^www\./, "");
  let newName = host;
  for (let count = 2; taken.has(newName); count++) newName = `${host} (${count})`;
  return { newName };
}
