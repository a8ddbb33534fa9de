import type { VNode } from "preact";
import { t } from "../../platform/i18n.ts";
import { Icon, type IconName } from "../../ui/Icon.tsx";
import { hrefOf } from "../shell/route.ts";
import { STARTER_IDS, type StarterId } from "./starters.ts";

const ICONS: Record<StarterId, IconName> = { signup: "person", address: "place", payment: "card", invoice: "document" };

export function StarterTiles(): VNode {
  return (
    <div class="section stack">
      <h2>{t("options_starters")}</h2>
      <ul class="plain-list tiles">
        {STARTER_IDS.map((id) => (
          <li key={id}>
            <a class="card tile" href={hrefOf("new", id)}>
              <Icon name={ICONS[id]} />
              <span class="item-title">{t(`options_starter_${id}`)}</span>{" "}
              <span class="muted small">{t(`options_starterAbout_${id}`)}</span>
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}
