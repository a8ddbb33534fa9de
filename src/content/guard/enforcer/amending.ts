import { hostOf, isInside } from "../../../dom/shadow.ts";
import type { Amendment, Change, FormAddress } from "../../../model/amendment.ts";
import { errorMessage } from "../../../model/error.ts";
import type { GuardReport, Notice } from "../../../model/requests/guard.ts";
import { shortened } from "../../../model/text.ts";
import { buttonWords } from "../../../page/buttons.ts";
import { buttonTraits, locateButton } from "../../../page/locating/button.ts";
import { Page } from "../../../page/page.ts";
import { t } from "../../../platform/i18n.ts";
import { send } from "../../../platform/send.ts";
import { frameAddress } from "../address.ts";
import { quietly, report } from "../background.ts";
import type { Binding, ProfileForm } from "../binding/binding.ts";
import { controlsOf } from "../binding/binding.ts";
import { showNotice } from "../display/notice.ts";

const LONGEST_NAME = 30;
const SAME_SAVE_MS = 1000;

export function shortWords(words: string): string {
  return shortened(words, LONGEST_NAME);
}

/** What to call a button in a message. Empty for one without words. */
export function controlName(control: Element): string {
  return shortWords(buttonWords(control));
}

/** The change that lists a control. The button inside a web component looks the same in each, so it goes by its host. */
export function listingOf(control: Element, add: "submit" | "ignore", forms: Binding[]): Change & { entry: string } {
  const host = hostOf(control);
  const holdsFields = host && forms.flatMap(controlsOf).some((each) => isInside(each, host));
  if (host && !holdsFields) return listingOf(host, add, forms);
  const page = forms[0]?.form.page ?? new Page();
  return { add, entry: locateButton(page, control, add === "submit"), traits: buttonTraits(page, control) };
}

export function addressOf({ profile, spec }: ProfileForm): FormAddress {
  return { profile: { name: profile.name, managed: profile.managed }, form: profile.forms.indexOf(spec) };
}

export function amendmentOf(place: ProfileForm, ...changes: Change[]): Amendment {
  const { profile, form } = addressOf(place);
  return { profile, changes: changes.map((change) => ({ ...change, form })) };
}

/** Changes profiles, and says so with `done` once that is in force. */
export async function amend(amendments: Amendment[], done?: Notice): Promise<void> {
  try {
    for (const { profile, changes } of amendments)
      await send("amendProfile", { address: frameAddress(), profile, changes });
    const managed = amendments.some(({ profile }) => profile.managed);
    notify(done ?? { text: t(managed ? "guard_amendedInTab" : "guard_amended"), tone: "info" });
  } catch (error) {
    notify({ text: t("guard_notAmended", { reason: errorMessage(error) }), tone: "warning" });
  }
}

export function notify(notice: Notice): void {
  const { mend } = notice;
  showNotice(notice, mend && { label: mend.label, run: () => void amend([mend]) });
}

let lastLapse: { notice: Notice; at: number } | undefined;

/** Tells the person in the page, on the next page if one follows, and through the badge and the popup. */
export function reportLapse({ profile, spec }: ProfileForm, lapse: Notice, activity: GuardReport["activity"]): void {
  // One save may give two things to say, and there is room for one notice.
  const before =
    lastLapse && Date.now() - lastLapse.at < SAME_SAVE_MS && lastLapse.notice.text !== lapse.text
      ? lastLapse.notice
      : undefined;
  const notice = before ? { ...lapse, text: `${before.text} ${lapse.text}`, mend: lapse.mend ?? before.mend } : lapse;
  lastLapse = { notice: lapse, at: Date.now() };
  report({ notice, activity, lapse: { ...lapse, profile: profile.name, form: profile.forms.indexOf(spec) } });
  // The page's handlers come first: nothing in the page changes until they have run.
  setTimeout(quietly, 0, () => notify(notice));
}
