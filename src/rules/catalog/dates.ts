import { completedYears } from "../values/calendar.ts";
import { dateFormat, ISO_DATES } from "../values/date-format.ts";
import { againstDate, againstField, onDay } from "./date-behaviour.ts";
import { matching, type Param, type Rule, type TextBehaviour } from "./definition.ts";

const DATE: Param[] = [{ type: "date", label: "date" }];
const YEARS: Param = { type: "count", label: "years" };

function compared(fits: (day: number, limit: number) => boolean): Rule["build"] {
  return ([limit], context) => againstDate(context, limit, fits);
}

function aged(fits: (age: number, limit: number) => boolean): Rule["build"] {
  return ([limit], context) =>
    onDay(context, (born, scope) => fits(completedYears(born, scope.today()), Number(limit)));
}

export const dates: Rule[] = [
  {
    name: "date",
    title: "Date",
    help: "A real day, written YYYY-MM-DD or in a format such as DD/MM/YYYY or M/D/YY, which the field's other date rules then use too.",
    message: "Enter a date like {example}.",
    variants: { plain: "Enter a complete date." },
    params: [{ type: "dateFormat", label: "format", optional: true }],
    examples: [
      { valid: ["2028-02-29"], invalid: ["2027-02-29"] },
      { args: ["DD/MM/YYYY"], valid: ["25/12/2026"], invalid: ["12/25/2026", "1/1/2026"] },
    ],
    build([format], context): TextBehaviour {
      const reading = context.reading(context.key);
      reading.date = format ? dateFormat(format) : (reading.date ?? ISO_DATES);
      return {
        ...onDay(context, () => true),
        variant: (_, scope) => (scope.isPlain() ? "plain" : undefined),
        params: () => ({ example: (reading.date ?? ISO_DATES).example }),
      };
    },
  },
  {
    name: "time",
    title: "Time of day",
    help: "Hours and minutes on the 24-hour clock, with optional seconds.",
    message: "Enter a time like 14:30.",
    examples: [{ valid: ["09:30", "23:59:59"], invalid: ["24:00", "2pm"] }],
    build: matching(/^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/),
  },
  {
    name: "before",
    title: "Before a date",
    help: "A day before a date, today or another field.",
    message: "Enter a date before {0}.",
    params: DATE,
    examples: [{ args: ["today"], valid: ["2026-06-14"], invalid: ["2026-06-15"] }],
    build: compared((day, limit) => day < limit),
  },
  {
    name: "after",
    title: "After a date",
    help: "A day after a date, today or another field.",
    message: "Enter a date after {0}.",
    params: DATE,
    examples: [{ args: ["start"], beside: { start: "2026-03-01" }, valid: ["2026-03-02"], invalid: ["2026-03-01"] }],
    build: compared((day, limit) => day > limit),
  },
  {
    name: "before_or_equal",
    title: "On or before a date",
    help: "A day no later than a date, today or another field.",
    message: "Enter a date no later than {0}.",
    params: DATE,
    examples: [
      { args: ["today+30"], valid: ["2026-07-15"], invalid: ["2026-07-16"] },
      { args: ["start+30"], beside: { start: "2026-03-01" }, valid: ["2026-03-31"], invalid: ["2026-04-01"] },
    ],
    build: compared((day, limit) => day <= limit),
  },
  {
    name: "after_or_equal",
    title: "On or after a date",
    help: "A day no earlier than a date, today or another field.",
    message: "Enter a date no earlier than {0}.",
    params: DATE,
    examples: [{ args: ["2026-01-01"], valid: ["2026-01-01"], invalid: ["2025-12-31"] }],
    build: compared((day, limit) => day >= limit),
  },
  {
    name: "min_age",
    title: "Youngest age",
    help: "A date of birth at least so many completed years ago.",
    message: "Enter a date of birth for an age of {0} or over.",
    params: [YEARS],
    examples: [{ args: ["18"], valid: ["2008-06-15"], invalid: ["2008-06-16"] }],
    build: aged((age, least) => age >= least),
  },
  {
    name: "max_age",
    title: "Oldest age",
    help: "A date of birth at most so many completed years ago.",
    message: "Enter a date of birth for an age of {0} or under.",
    params: [YEARS],
    examples: [{ args: ["17"], valid: ["2008-06-16"], invalid: ["2008-06-15"] }],
    build: aged((age, most) => age <= most),
  },
  {
    name: "years_apart",
    title: "Years from another date",
    help: "At least so many completed years before or after the date in another field.",
    message: "Enter a date at least {1} years from {0}.",
    variants: { one: "Enter a date at least one year from {0}." },
    params: [{ type: "field", label: "field" }, YEARS],
    examples: [
      { args: ["born", "16"], beside: { born: "2000-05-01" }, valid: ["2016-05-01"], invalid: ["2016-04-30"] },
    ],
    build: ([key, years], context) =>
      againstField(context, key, (a, b) => completedYears(Math.min(a, b), Math.max(a, b)) >= Number(years)),
  },
];
