import type { Mend, Side } from "../../model/amendment.ts";
import { grouped } from "../../model/grouped.ts";
import type { Profile } from "../../model/profile.ts";
import type { GuardedForm } from "../../model/requests/guard.ts";
import { amended } from "../../profiles/amend.ts";
import { withProfiles } from "../../profiles/edit-text.ts";
import { parseSite, profilesAt } from "../../profiles/sites.ts";
import { BROWSER_FLAGS, planBrowser } from "../browser/plan.ts";
import { Failure } from "../failure.ts";
import { parseFlags } from "../flags.ts";
import { loadProfileFile } from "../profile-file.ts";
import { note } from "../terminal.ts";
import { noFormIn, type OpenPage, oneTarget, readOnePage } from "./one-page.ts";

const FLAGS = { ...BROWSER_FLAGS, profile: { type: "string" }, as: { type: "string" } } as const;

interface Survey {
  /** The address that the profiles were matched against. */
  address: string;
  covering: Profile[];
  forms: GuardedForm[];
  hasForm: boolean;
}

function hostFrom(flag: string): string {
  const site = parseSite(flag);
  if (!site?.host || site.subdomains || site.path)
    throw new Failure(`--as cannot be "${flag}". Write a host, like crm.example.com.`);
  return site.port ? `${site.host}:${site.port}` : site.host;
}

function isHere({ path, mends }: GuardedForm): boolean {
  return path !== undefined || mends !== undefined;
}

/** A staging site stands for the host in `--as`. A file has no address, so all the profiles are tried on it. */
async function survey({ send, tabId, url }: OpenPage, profiles: Profile[], host: string | undefined): Promise<Survey> {
  const address = host ? new URL(`${url.protocol.replace("file", "https")}//${host}${url.pathname}${url.hash}`) : url;
  const isFile = url.protocol === "file:";
  const drafts = await send("draftForms", { tabId });
  const frames = host ? [] : drafts.map(({ form }) => new URL(form.url));
  const covering = profiles.filter(
    (profile) => isFile || [address, ...frames].some((at) => profilesAt([profile], at).length > 0),
  );
  // One at a time, or a field that two of them list would be judged by one alone.
  const forms: GuardedForm[] = [];
  for (const profile of covering)
    forms.push(...(await send("tryProfiles", { tabId, profiles: [{ ...profile, sites: ["*"] }] })));
  return {
    address: address.host + address.pathname,
    covering,
    forms,
    hasForm: drafts.length > 0 || forms.some(isHere),
  };
}

/** A form without a selector is also wherever another form has one of its keys. It is judged where most of it is. */
function bestPlaces(forms: GuardedForm[]): GuardedForm[] {
  const places = grouped(forms, ({ profile, index }) => `${index} ${profile}`).values();
  return [...places].flatMap((each) =>
    each.toSorted((a, b) => (a.lost?.length ?? 0) - (b.lost?.length ?? 0)).slice(0, 1),
  );
}

function describe({ part, before, after }: Mend): string {
  const side = ({ title, foundBy }: Side): string => [title && `"${title}"`, foundBy].filter(Boolean).join(" ");
  return `${part} ${side(before)} → ${side(after)}`;
}

/** Returns whether the form has lost something for good. */
function tell(form: GuardedForm): boolean {
  const { profile, index, name = `form ${index + 1}`, mends = [], lost = [], missing = [], problem } = form;
  const state = mends.length + lost.length === 0 ? "fits" : `${mends.length} mended, ${lost.length} lost`;
  note(`${profile} › ${name}: ${isHere(form) ? state : "not on this page"}`);
  if (!isHere(form)) return false;
  for (const mend of mends) note(describe(mend), "  ");
  for (const part of lost) note(`${part} is missing, and has no clear successor. It is left as it was.`, "  ");
  const absent = form.path && mends.length === 0 ? missing.filter((key) => !lost.includes(key)) : [];
  if (absent.length > 0)
    note(`Not in the page now, as rows and other tabs may be, and so not checked: ${absent.join(", ")}`, "  ");
  if (problem) note(problem, "  ");
  return lost.length > 0;
}

export async function mend(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS);
  const target = oneTarget("mend", positionals);
  if (!values.profile) throw new Failure("mend needs --profile FILE.");
  const { profiles, text } = loadProfileFile(values.profile);
  const host = values.as && hostFrom(values.as);
  const {
    address,
    covering,
    hasForm,
    forms: places,
  } = await readOnePage(
    target,
    await planBrowser(values),
    (page) => survey(page, profiles, host),
    (found) => found.covering.length > 0 && !found.forms.some((form) => form.path && form.lost?.length === 0),
  );
  if (covering.length === 0) {
    throw new Failure(`--profile ${values.profile} is for another site: none of its profiles covers ${address}.`, [
      `Its sites are ${[...new Set(profiles.flatMap(({ sites }) => sites))].slice(0, 5).join(", ") || "none"}.`,
      "If this is a copy of one of them, such as a staging site, name the real host with --as.",
    ]);
  }
  if (!hasForm) throw noFormIn(target);

  const forms = bestPlaces(places);
  const hasLosses = forms.map(tell).includes(true);
  const isLost = !forms.some(isHere);
  if (isLost) note("None of the profile's forms is on this page, and none has a clear successor there.");
  const changesTo = ({ name }: Profile): Parameters<typeof amended>[1] =>
    forms
      .filter(({ profile }) => profile === name)
      .flatMap(({ index, mends = [] }) => mends.map(({ change }) => ({ ...change, form: index })));
  process.stdout.write(
    withProfiles(
      text,
      profiles.map((profile) => amended(profile, changesTo(profile))),
    ),
  );
  return hasLosses || isLost ? 1 : 0;
}
