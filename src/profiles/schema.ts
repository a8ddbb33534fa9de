import * as v from "valibot";
import { DIALECT_NAMES, MAX_LIST_ENTRIES, PROFILE_FORMAT, TIDY_STEPS } from "../model/profile.ts";
import { MAX_FIELDS, MAX_NOTE_LENGTH, MAX_PROFILES } from "./limits.ts";

// The descriptions are for editors that read the published JSON Schema.
function optional<Schema extends v.GenericSchema>(schema: Schema, description: string): v.GenericSchema {
  return v.optional(required(schema, description));
}

function required<Schema extends v.GenericSchema>(schema: Schema, description: string): v.GenericSchema {
  return v.pipe(schema, v.description(description));
}

const text = v.pipe(v.string(), v.nonEmpty());
const messages = v.record(v.string(), text);
const ruleList = v.array(v.unknown());
const rules = v.union([v.string(), ruleList, v.record(v.string(), v.unknown())]);
const examples = v.optional(v.array(v.union([v.string(), v.number(), v.boolean(), v.null(), v.array(v.string())])));

const field = v.strictObject({
  rules: required(rules, "The field's rules, in the form's dialect."),
  selector: optional(text, "Finds the control by CSS instead of by name or id."),
  label: optional(text, "Finds the control by its accessible name instead of by name or id."),
  display: optional(text, "What messages call the field. Default: its label."),
  messages: optional(messages, "Message by rule name, or * for any rule."),
  mode: optional(v.picklist(["block", "warn"]), "warn shows this field's messages without stopping a save."),
  warn: optional(v.array(text), "Names of the rules that only warn, while the field's others block."),
  help: optional(
    v.union([text, v.record(v.string(), text)]),
    "An http or https link to guidance, or one for each rule name and *.",
  ),
  when: optional(v.record(v.string(), rules), "Rules by field key. The field is checked only while they all pass."),
  combine: optional(
    v.strictObject({ fields: v.pipe(v.array(text), v.nonEmpty()), format: text }),
    "Makes one value from several controls, with a format such as {0}-{1}.",
  ),
  hidden: optional(v.boolean(), "Checks the field even when it is not rendered."),
  changedOnly: optional(
    v.boolean(),
    "A value that the record came with only warns until it is changed. Default: the form's.",
  ),
  remember: optional(
    v.boolean(),
    "The last value typed still counts after the page has removed or reused the control.",
  ),
  read: optional(v.picklist(["value", "text"]), "text judges a choice's wording, or the text of what selector finds."),
  tidy: optional(v.array(v.picklist(TIDY_STEPS)), "Rewrites what was typed, step by step, before it is judged."),
  examples: optional(v.strictObject({ valid: examples, invalid: examples }), "Values that must pass and must fail."),
});

const trait = v.optional(text);
const traitList = v.array(
  v.strictObject({ key: trait, label: trait, name: trait, id: trait, kind: trait, section: trait, limits: trait }),
);

const form = v.strictObject({
  fields: required(
    v.pipe(v.record(text, v.union([v.string(), ruleList, field])), v.maxEntries(MAX_FIELDS)),
    "Rules by the control's name or id, where * stands for a row index.",
  ),
  name: optional(text, "Shown in the popup, and chosen by validate --form."),
  selector: optional(text, "The form, or any container on a page without one."),
  submit: optional(v.array(text), "Selectors of further controls that count as Save."),
  ignore: optional(v.array(text), "Selectors of controls that never count as Save."),
  keys: optional(v.array(text), "Shortcuts that count as Save, such as F9. Default: Ctrl+S and Ctrl+Enter."),
  changedOnly: optional(v.boolean(), "Values that the record came with only warn until they are changed."),
  dialect: optional(v.picklist(DIALECT_NAMES), "The language that the rules are written in."),
  pageRules: optional(v.boolean(), "Also enforces the constraints and rules in the page's own markup."),
  classes: optional(
    v.strictObject({ invalid: v.optional(text), valid: v.optional(text) }),
    "Class names to put on failing and passing fields.",
  ),
  events: optional(v.boolean(), "Dispatches formproof:validated on the form."),
  traits: optional(
    v.strictObject({ name: trait, fields: traitList, buttons: v.optional(traitList) }),
    "Written by a draft, to know the form's parts again after the site has changed.",
  ),
});

const remote = v.strictObject({
  url: required(text, "Fetched with GET. {value} stands for the entry."),
  expect: optional(v.picklist(["found", "absent"]), "Whether a valid entry is answered with 2xx or with 404."),
  message: optional(text, "Shown when the check fails."),
});

export const profileSchema = v.strictObject({
  name: required(text, "Importing a name that exists replaces that profile."),
  sites: required(v.pipe(v.array(text), v.nonEmpty()), "Where it applies: example.com, *.example.com/orders/* or *."),
  forms: required(v.array(form), "The forms to guard."),
  mode: optional(v.picklist(["block", "warn", "off"]), "block stops a bad save, and warn only shows messages."),
  override: optional(v.boolean(), "Whether a blocked save offers Save anyway."),
  messages: optional(messages, "Message by rule name, for the whole profile."),
  customRules: optional(
    v.record(text, v.strictObject({ rules, message: v.optional(text) })),
    "Reusable rules made of other rules.",
  ),
  remotes: optional(v.record(text, remote), "Server checks, used by the rule remote:name."),
  lists: optional(
    v.record(text, v.pipe(v.array(v.union([v.string(), v.array(v.string())])), v.maxLength(MAX_LIST_ENTRIES))),
    "Entries for the rules in_list and not_in_list: texts, or rows of texts.",
  ),
});

export const fileSchema = v.strictObject({
  $schema: v.optional(v.string()),
  formproof: required(v.literal(PROFILE_FORMAT), "The format's version."),
  note: optional(
    v.pipe(v.string(), v.maxLength(MAX_NOTE_LENGTH)),
    "What is new. Those who follow the file see it once.",
  ),
  profiles: v.pipe(v.array(profileSchema), v.maxLength(MAX_PROFILES)),
});
