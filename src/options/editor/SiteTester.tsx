import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../platform/i18n.ts";
import { hostMatches, parseSite, siteMatches } from "../../profiles/sites.ts";
import { TextField } from "../../ui/fields.tsx";
import { Verdict, type VerdictText } from "./parts/Verdict.tsx";

function judge(sites: string[], typed: string): VerdictText | undefined {
  const parsed = sites.map((text) => ({ text, site: parseSite(text) }));
  const unreadable = parsed.find(({ site }) => !site);
  if (!typed) return unreadable && { tone: "warning", text: t("profiles_badSite", { site: unreadable.text }) };
  const url = URL.parse(/^[a-z]+:\/\//i.test(typed) ? typed : `https://${typed}`);
  if (!url) return { tone: "neutral", text: t("options_notAnAddress") };
  const match = parsed.find(({ site }) => site && siteMatches(site, url));
  if (match) return { tone: "success", text: t("options_siteMatches", { site: match.text }) };
  const near = parsed.find(({ site }) => site && hostMatches(site, url));
  return { tone: "error", text: near ? t("options_siteNear", { site: near.text }) : t("options_siteMisses") };
}

export function SiteTester({ sites }: { sites: string[] }): VNode {
  const [address, setAddress] = useState("");
  return (
    <div class="try-box stack">
      <TextField
        label={t("options_tryAddress")}
        placeholder="https://"
        inputMode="url"
        value={address}
        onChange={setAddress}
      />
      <Verdict verdict={judge(sites, address.trim()) ?? { tone: "neutral", text: t("options_tryAddressHint") }} />
    </div>
  );
}
