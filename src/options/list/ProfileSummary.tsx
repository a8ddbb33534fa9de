import type { VNode } from "preact";
import type { Profile } from "../../model/profile.ts";
import { plural } from "../../platform/i18n.ts";

const SITES_SHOWN = 3;

export function ProfileSummary({ profile: { sites, forms } }: { profile: Profile }): VNode {
  const fields = forms.reduce((count, form) => count + Object.keys(form.fields).length, 0);
  const more = sites.length > SITES_SHOWN ? ` +${sites.length - SITES_SHOWN}` : "";
  return (
    <p class="muted small">
      {sites.slice(0, SITES_SHOWN).join(", ")}
      {more} · {plural("options_fieldCount", fields)}
    </p>
  );
}
