import type { RuleTotal } from "../../counts/totals.ts";
import { countedName } from "../../model/counts.ts";
import { type Mode, specOfField } from "../../model/profile.ts";
import type { StoredProfile, StoreView } from "../../model/store.ts";
import { sharedProfiles } from "../../model/team.ts";
import { modeOfRule, type RulePlace } from "../../profiles/rule-mode.ts";
import { ruleTitle } from "../../ui/rules/catalog.ts";

/** A rule's totals, with what the profiles in this browser say of it now. */
export interface CountedRule extends RuleTotal {
  title: string;
  /** Its profile and form. */
  where: string;
  mode: Mode | undefined;
  /** Set where the profile is the person's own, so that its mode can be switched. */
  own: { stored: StoredProfile; place: RulePlace } | undefined;
}

export function describeRules(totals: RuleTotal[], store: StoreView): CountedRule[] {
  // An author who follows their own file has both, and edits the stored one.
  const known = new Map([...sharedProfiles(store), ...store.profiles].map((each) => [each.profile.name, each]));
  return totals.map((total) => {
    const found = known.get(total.profile);
    const index =
      found?.profile.forms.findIndex(
        (form, at) => countedName(form, at) === total.form && Object.hasOwn(form.fields, total.field),
      ) ?? -1;
    const form = found?.profile.forms[index];
    const place = { form: index, key: total.field, rule: total.rule };
    const { display, label } = specOfField(form?.fields ?? {}, total.field);
    const drafted = form?.traits?.fields.find(({ key }) => key === total.field)?.label;
    return {
      ...total,
      title: `${display ?? label ?? drafted ?? total.field}: ${ruleTitle({ name: total.rule })}`,
      where: total.form === "#1" ? total.profile : `${total.profile} › ${total.form}`,
      mode: found && modeOfRule(found.profile, place),
      own: found && "id" in found ? { stored: found, place } : undefined,
    };
  });
}
