import type { VNode } from "preact";
import { t } from "../../platform/i18n.ts";
import { Icon, type IconName } from "../../ui/Icon.tsx";
import { Page } from "../shell/Page.tsx";
import { StarterTiles } from "../starters/StarterTiles.tsx";
import { PracticeForm } from "./PracticeForm.tsx";

const STEPS = ["pin", "audit", "protect", "share"] as const;

const PROMISES = [
  { id: "reads", icon: "eye" },
  { id: "keeps", icon: "lock" },
  { id: "sends", icon: "shield" },
] as const satisfies { id: string; icon: IconName }[];

export function WelcomePage(): VNode {
  return (
    <Page title={t("options_welcome")} intro={t("options_welcomeIntro")}>
      <div class="welcome">
        <div class="card stack">
          <h2>{t("options_steps")}</h2>
          <ol class="plain-list steps">
            {STEPS.map((step) => (
              <li key={step}>
                <h3>{t(`options_step_${step}`)}</h3>
                <p class="muted">{t(`options_stepHelp_${step}`)}</p>
              </li>
            ))}
          </ol>
        </div>
        <PracticeForm />
      </div>
      <div class="section stack">
        <h2>{t("options_privacy")}</h2>
        <ul class="plain-list tiles">
          {PROMISES.map(({ id, icon }) => (
            <li key={id} class="card tile">
              <Icon name={icon} />
              <h3>{t(`options_privacy_${id}`)}</h3>
              <p class="muted">{t(`options_privacyHelp_${id}`)}</p>
            </li>
          ))}
        </ul>
      </div>
      <StarterTiles />
    </Page>
  );
}
