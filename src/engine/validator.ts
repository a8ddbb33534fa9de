import { own, put } from "../model/own.ts";
import type { Data } from "../rules/dialect.ts";
import type { Row } from "../rules/keys.ts";
import { withSharedBudget } from "../rules/regex/budget.ts";
import type { Pending } from "./awaiting.ts";
import type { Field } from "./field.ts";
import { judge, judgeUnreadable } from "./judge.ts";
import { PlainField } from "./plain-field.ts";
import { NO_ROW, Run } from "./scope.ts";
import type { Setup } from "./setup.ts";
import type { FieldError, Result, RunOptions, Validator } from "./types.ts";

type Errors = Result["errors"];

const NO_OPTIONS: RunOptions = {};

const toSet = (names: readonly string[]): Set<string> => new Set([names].flat());

function addErrors(errors: Errors, name: string, found: FieldError[]): void {
  const earlier = own(errors, name);
  if (earlier) earlier.push(...found);
  else put(errors, name, [...found]);
}

function start(setup: Setup, data: object, options: RunOptions): Run {
  // A request's body may be any JSON. What is not a record has none of the fields.
  return new Run(setup, typeof data === "object" && data !== null ? (data as Data) : {}, options);
}

export function fieldValidator(setup: Setup, fields: readonly Field[]): Validator["validateField"] {
  const defaultReport = setup.options.errors ?? setup.dialect.errors;
  return (name, data, options = NO_OPTIONS) => {
    const run = start(setup, data, options);
    run.name = name;
    const errors: FieldError[] = [];
    for (const field of fields) {
      const row =
        name === field.lookup.key ? new Array<string>(field.lookup.stars).fill("*") : field.lookup.match(name);
      if (!row) continue;
      run.row = row;
      const found = options.unreadable
        ? judgeUnreadable(field, run, options.unreadable)
        : judge(field, run, options.errors ?? defaultReport);
      if (found) errors.push(...found);
    }
    return errors;
  };
}

export function createValidator(setup: Setup, fields: readonly Field[]): Validator {
  const defaultReport = setup.options.errors ?? setup.dialect.errors;

  const plainFields = fields.map((field) => PlainField.of(setup, field));
  const mayShareNames =
    setup.dialect.errorsOnParts || setup.keys.length < fields.length || fields.some(({ lookup }) => lookup.stars > 0);

  function visit(field: Field, row: Row, run: Run, errors: Errors, pending?: Pending): boolean {
    const { only, errors: report = defaultReport } = run.options;
    const name = field.lookup.name(row);
    const chosen = only && run.once(toSet, only);
    if (chosen && !chosen.has(name) && !chosen.has(field.lookup.key)) return true;
    run.name = name;
    run.row = row;
    const found = judge(field, run, report, pending);
    if (!found) return true;
    if (mayShareNames) addErrors(errors, name, found);
    else put(errors, name, found);
    if (setup.dialect.errorsOnParts) {
      for (const part of setup.combinations.get(field.lookup)?.parts ?? []) addErrors(errors, part.name(row), found);
    }
    return false;
  }

  function validate(data: object, options: RunOptions, pending?: Pending): Result {
    const run = start(setup, data, options);
    const errors: Errors = {};
    const isWhole = !options.only;
    let valid = true;
    for (let index = 0; index < fields.length; index++) {
      if (isWhole && plainFields[index]?.passes(run)) continue;
      const field = fields[index] as Field;
      if (field.lookup.stars === 0) valid = visit(field, NO_ROW, run, errors, pending) && valid;
      else for (const row of run.rowsOf(field.lookup)) valid = visit(field, row, run, errors, pending) && valid;
      run.row = NO_ROW;
    }
    return { valid, errors };
  }

  return {
    validate: (data, options = NO_OPTIONS) => withSharedBudget(() => validate(data, options)),

    async validateAsync(data, options = NO_OPTIONS): Promise<Result> {
      const pending: Pending = [];
      const { errors } = withSharedBudget(() => validate(data, options, pending));
      const answers = await Promise.all(pending.map(async ([name, found]) => ({ name, found: await found })));
      const report = options.errors ?? defaultReport;
      for (const { name, found } of answers) {
        const earlier = own(errors, name)?.[0];
        // A late answer that blocks takes the place of a mere warning.
        const outranks = earlier?.warns && !found[0]?.warns;
        if (found.length === 0 || (report === "first" && earlier && !outranks)) continue;
        if (report === "last" || outranks) put(errors, name, found);
        else addErrors(errors, name, found);
      }
      return { valid: Object.keys(errors).length === 0, errors };
    },

    validateField: fieldValidator(setup, fields),

    pick(data): Record<string, unknown> {
      const run = start(setup, data, NO_OPTIONS);
      const picked: Record<string, unknown> = {};
      for (const field of fields) {
        for (const row of run.rowsOf(field.lookup)) {
          const value = run.read(field.lookup, row);
          if (value !== undefined) put(picked, field.lookup.name(row), value);
        }
      }
      return picked;
    },
  };
}
