import { compileForm, hosted } from "../../../engine/complete.ts";
import type { FormRules } from "../../../engine/form.ts";
import { formulaWorkings, type Working } from "../../../engine/workings.ts";
import type { KnownField } from "../../../model/known-field.ts";
import { type FieldSpec, type FormSpec, type Profile, specOfField } from "../../../model/profile.ts";
import type { Translate } from "../../../model/text.ts";
import { RuleError } from "../../../rules/error.ts";
import { fillKey, keyMatcher, type Row, starsIn } from "../../../rules/keys.ts";

export type Outcome = "passes" | "not-checked" | { message: string };

/** What is typed for the trial: the field's value, those of others in its row or outside any, and those of all rows. */
export interface Samples {
  value: unknown;
  others: ReadonlyMap<string, string>;
  columns: ReadonlyMap<string, string[]>;
}

export interface Trial {
  /** The other fields that the verdict depends on. */
  others: string[];
  /** The fields that it reads in every row. */
  columns: string[];
  /** What the field holds, as far as its rules tell. */
  input: "text" | "list" | "tick" | "file";
  asksServer: boolean;
  judge: (samples: Samples) => { outcome: Outcome; workings: Working[] };
}

/** A field in rows is tried in one that comes after all that are typed. */
const OWN_ROW = "9999999";

function inputFor(rules: string[]): Trial["input"] {
  if (rules.some((rule) => /file|max_size/.test(rule))) return "file";
  if (rules.some((rule) => /items|_checked|_selected/.test(rule))) return "list";
  return rules.includes("accepted") ? "tick" : "text";
}

/** A combined value is typed in one piece here. */
function typedWhole({ combine: _, ...spec }: FieldSpec): FieldSpec {
  return spec;
}

function columnData(key: string, values: readonly string[], ownRow: Row): [name: string, value: string][] {
  const outer = Array.from({ length: starsIn(key) - 1 }, (_, depth) => ownRow[depth] ?? "0");
  return values.map((value, index) => [fillKey(key, [...outer, String(index)]), value]);
}

/** Compiles one field for trying values, so that unfinished rules elsewhere in the form do not get in the way. */
export function prepareTrial(
  profile: Profile,
  form: FormSpec,
  key: string,
  known: readonly KnownField[],
  translate: Translate,
): Trial | { error: RuleError } {
  const formOf = (fields: FormSpec["fields"]): FormRules => ({ dialect: form.dialect, fields });
  const fieldNamed = (name: string): KnownField | undefined =>
    known.find((field) => field.key === name || keyMatcher(field.key)(name));
  const options = hosted({ translate, displayNames: (name: string) => fieldNamed(name)?.title });
  const wording = (name: string, value: string): string | undefined =>
    fieldNamed(name)?.choices?.find((choice) => choice.value === value)?.text;
  const specOf = (name: string): FieldSpec => typedWhole(specOfField(form.fields, name));
  try {
    const [field] = compileForm(profile, formOf({ [key]: specOf(key) }), options).fields;
    const { reads = [], scans = [], references = [], rules = [], remotes = [] } = field ?? {};
    const listed = [key, ...reads].filter((name) => Object.hasOwn(form.fields, name));
    const related = formOf(Object.fromEntries(listed.map((name) => [name, specOf(name)])));
    const validator = compileForm(profile, related, options);
    const when = Object.entries(specOf(key).when ?? {}).map(([name, rules]) => [name, { rules }]);
    const conditions = compileForm(profile, formOf(Object.fromEntries(when)), options);
    const workings = formulaWorkings(profile, related, key, options);
    const row = new Array<string>(starsIn(key)).fill(OWN_ROW);
    const isColumn = (name: string): boolean => starsIn(name) > row.length;
    const others = reads.filter(
      (name) => name !== key && !isColumn(name) && !references.some(({ instead }) => instead === name),
    );
    const columns = [...new Set([...reads.filter(isColumn), ...scans.filter((name) => name.includes("*"))])];
    return {
      others,
      columns,
      input: inputFor(rules.map(({ rule }) => rule)),
      asksServer: remotes.length > 0,
      judge(samples): ReturnType<Trial["judge"]> {
        const data = Object.fromEntries([
          ...columns.flatMap((name) => columnData(name, samples.columns.get(name) ?? [], row)),
          ...others.map((name) => [fillKey(name, row), samples.others.get(name) ?? ""]),
          [fillKey(key, row), samples.value],
        ]);
        const [error] = validator.validateField(fillKey(key, row), data, { wording });
        const isChecked = conditions.fields.every(
          (each) => conditions.validateField(fillKey(each.key, row), data).length === 0,
        );
        return { outcome: error ?? (isChecked ? "passes" : "not-checked"), workings: workings(data, row) };
      },
    };
  } catch (error) {
    if (error instanceof RuleError) return { error };
    throw error;
  }
}
