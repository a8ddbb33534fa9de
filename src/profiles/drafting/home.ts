import type { FormDraft, PlacedDraft } from "../../model/draft.ts";
import { type FormSpec, specOfField } from "../../model/profile.ts";
import type { StoredProfile } from "../../model/store.ts";
import { hostMatches, parseSites, profilesAt } from "../sites.ts";

/** A profile that also covers other hosts would carry the form to them, so it is left alone. */
function isOnlyFor({ profile }: StoredProfile, url: URL): boolean {
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  return parseSites(profile.sites).every(
    (site) => !site.subdomains && hostMatches(site, url) && (site.port ?? port) === port,
  );
}

function isSameForm(spec: FormSpec, { knownAs, witnesses, fields, undrawnTabs }: FormDraft): boolean {
  if (spec.selector && !knownAs.includes(spec.selector)) return false;
  const inPage = new Set(fields.map(({ key }) => key));
  // What is on another of its tabs says nothing either way.
  const keys = Object.keys(spec.fields).filter((key) => inPage.has(key) || !specOfField(spec.fields, key).remember);
  if (keys.length === 0) return Boolean(spec.selector) || undrawnTabs.length > 0;
  const isWitnessed = !spec.traits || witnesses.every((key) => Object.hasOwn(spec.fields, key));
  return isWitnessed && keys.filter((key) => inPage.has(key)).length > keys.length / 2;
}

/**
 * The profile that has this form, else one for the very same pages, else a free name for a new one. A profile's forms
 * share its sites, so a form for other pages would get their rules and give them its own.
 */
export function homeFor(profiles: StoredProfile[], draft: FormDraft): PlacedDraft["home"] {
  const url = new URL(draft.url);
  const covering = profiles.filter((stored) => isOnlyFor(stored, url) && profilesAt([stored.profile], url).length > 0);
  for (const stored of covering) {
    const isEditable = (spec: FormSpec): boolean =>
      (spec.dialect ?? "formproof") === "formproof" && isSameForm(spec, draft);
    const formIndex = stored.profile.forms.findIndex(isEditable);
    if (formIndex >= 0) return { stored, formIndex };
  }
  const stored = covering.find(({ profile }) => profile.sites.toSorted().join() === draft.sites.toSorted().join());
  if (stored) return { stored };

  const taken = new Set(profiles.map(({ profile }) => profile.name));
  const host = url.host.replace(/^www\./, "") || draft.name;
  const wanted = taken.has(host) && draft.name ? `${host} · ${draft.name}` : host;
  let newName = wanted;
  for (let count = 2; taken.has(newName); count++) newName = `${wanted} (${count})`;
  return { newName };
}
