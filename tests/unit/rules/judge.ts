import { compile } from "../../../src/engine/complete.ts";

export const now = () => new Date(2026, 5, 15, 12);

/** The errors of one value under some rules, on 15 June 2026. */
export function errorsOf(rules, value, beside = {}, options = {}) {
  const data = value === undefined ? beside : { ...beside, f: value };
  return compile({ f: rules }, { now, ...options }).validate(data, options).errors.f ?? [];
}

export const passes = (rules, value, beside) => errorsOf(rules, value, beside).length === 0;

export function refusal(build) {
  try {
    build();
  } catch (error) {
    return error;
  }
  throw new Error("It was not refused.");
}
