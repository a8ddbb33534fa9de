import { compileForm } from "../../../engine/complete.ts";
import { type FieldSpec, type FormSpec, type Profile, toFieldSpec } from "../../../model/profile.ts";
import type { Translate } from "../../../model/text.ts";
import type { Data } from "../../../rules/dialect.ts";
import { RuleError } from "../../../rules/error.ts";

export type Outcome = "passes" | "not-checked" | { message: string };

export interface Trial {
  /** The other fields that the verdict depends on. */
  others: string[];
  /** What the field holds, as far as its rules tell. */
  input: "text" | "list" | "tick" | "file";
  asksServer: boolean;
  judge: (data: Data) => Outcome;
}

function inputFor(rules: string[]): Trial["input"] {
  if (rules.some((rule) => /file|max_size/.test(rule))) return "file";
  if (rules.some((rule) => /items|_checked|_selected/.test(rule))) return "list";
  return rules.includes("accepted") ? "tick" : "text";
}

/** A combined value is typed in one piece here. */
function typedWhole({ combine: _, ...spec }: FieldSpec): FieldSpec {
  return spec;
}

/** Compiles one field for trying values, so that unfinished rules elsewhere in the form do not get in the way. */
export function prepareTrial(
  profile: Profile,
  form: FormSpec,
  key: string,
  translate: Translate,
): Trial | { error: RuleError } {
  const compile = (fields: FormSpec["fields"]): ReturnType<typeof compileForm> =>
    compileForm(profile, { dialect: form.dialect, fields }, { translate });
  const specOf = (name: string): FieldSpec | undefined =>
    Object.hasOwn(form.fields, name) ? typedWhole(toFieldSpec(form.fields[name] ?? "")) : undefined;
  const spec = specOf(key) ?? { rules: "" };
  try {
    const [field] = compile({ [key]: spec }).fields;
    const others = field?.reads.filter((other) => other !== key) ?? [];
    const related = [key, ...others].flatMap((name) => (specOf(name) ? [[name, specOf(name)]] : []));
    const validator = compile(Object.fromEntries(related));
    const conditions = compile(
      Object.fromEntries(Object.entries(spec.when ?? {}).map(([name, rules]) => [name, { rules }])),
    );
    return {
      others,
      input: inputFor(field?.rules.map(({ rule }) => rule) ?? []),
      asksServer: Boolean(field?.remotes.length),
      judge: (data) =>
        validator.validateField(key, data)[0] ?? (conditions.validate(data).valid ? "passes" : "not-checked"),
    };
  } catch (error) {
    if (error instanceof RuleError) return { error };
    throw error;
  }
}
