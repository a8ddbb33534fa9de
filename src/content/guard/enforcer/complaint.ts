import { ruleIdOf } from "../../../model/counts.ts";
import { shortened } from "../../../model/text.ts";
import { t } from "../../../platform/i18n.ts";
import { frameAddress } from "../address.ts";
import { showNotice } from "../display/notice.ts";
import type { Failure } from "./outcome.ts";
import { ruleNameOf } from "./tally.ts";

const MOST_RULES = 20;
const LONGEST_RULE = 200;

function lineFor(failure: Failure): string {
  const { profile, form, field: key, rule } = ruleNameOf(failure);
  const { source, spec, rules } = failure.field;
  const args = source === "profile" ? rules.find((each) => each.rule === rule)?.args : undefined;
  const title = spec.display ?? spec.label;
  const written = shortened(args?.length ? `${rule}:${args.join(",")}` : rule, LONGEST_RULE);
  return `- ${profile} › ${form} › ${title && source === "profile" ? `${title} (${key})` : key} › ${written}`;
}

/** A report for the profile's author. Labels and messages may repeat an entry, so it quotes the profile alone. */
export function complaintAbout(failures: Failure[]): string {
  const rules = new Map(failures.map((failure) => [ruleIdOf(ruleNameOf(failure)), failure]));
  const { version } = chrome.runtime.getManifest();
  const intro = t("guard_complaint", { host: new URL(frameAddress()).host, version });
  return [intro, ...[...rules.values()].slice(0, MOST_RULES).map(lineFor), "", t("guard_complaintWhy"), ""].join("\n");
}

/** By the old command, since the clipboard API is missing on plain http and refused in most frames. */
export function copyComplaint(failures: Failure[]): void {
  const text = complaintAbout(failures);
  let isCopied = false;
  const give = (event: ClipboardEvent): void => {
    event.stopImmediatePropagation();
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    isCopied = true;
  };
  addEventListener("copy", give, true);
  document.execCommand("copy");
  removeEventListener("copy", give, true);
  showNotice(
    isCopied
      ? { text: t("guard_complaintCopied"), tone: "info" }
      : { text: t("guard_complaintNotCopied"), tone: "warning" },
  );
}
