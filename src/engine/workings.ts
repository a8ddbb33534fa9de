import type { Data } from "../rules/dialect.ts";
import type { Formula } from "../rules/formula/api.ts";
import { compileFormula } from "../rules/formula/load.ts";
import type { Row } from "../rules/keys.ts";
import { takesFormula } from "../rules/syntax.ts";
import { compileField } from "./field.ts";
import { formulaContext } from "./figures.ts";
import { type FormRules, formSetup, type ProfileRules } from "./form.ts";
import { Run } from "./scope.ts";
import type { FormOptions, Host } from "./types.ts";

/** What a formula comes to for some values. */
export interface Working {
  result: ReturnType<Formula["decide"]>;
  sides: ReturnType<Formula["sides"]>;
}

/** For the editor, which shows the figures behind a verdict: works out each formula of one field. */
export function formulaWorkings(
  profile: ProfileRules,
  form: FormRules,
  key: string,
  options: FormOptions & Host,
): (data: Data, row: Row) => Working[] {
  const setup = formSetup(profile, form, options);
  const fields = [...setup.sources.values()].map((source) => compileField(setup, source));
  const checks = fields.find(({ source }) => source.key === key)?.plan.checks ?? [];
  const formulas = checks
    .filter(({ rule }) => takesFormula(rule))
    .map(({ args }) => compileFormula(String(args[0]), formulaContext(setup, key), "truth"));
  return (data, row) => {
    const run = new Run(setup, data, {}).at(setup.lookup(key).name(row), data, row);
    return formulas.map((formula) => ({ result: formula.decide(run), sides: formula.sides(run) }));
  };
}
