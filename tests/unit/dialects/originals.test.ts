import Iodine from "@caneara/iodine";
import fc from "fast-check";
import Validator from "validatorjs";
import { expect, test } from "vitest";
import { compile } from "../../../src/library/index.ts";
import { anyValues } from "../../fixtures/dialects/texts.ts";

const isText = (value) => typeof value === "string";

/** By rule, the values on which the original has no bug. */
const SOUND = {
  "size:3": Boolean,
  "in:red,3": Boolean,
  "not_in:red,3": (value) => !Array.isArray(value),
  "digits:4": isText,
  email: (value) => isText(value) && value.split("@").length < 3,
  url: (value) => /^h[\w:/]{0,7}[\w/.-]*$/.test(value) && !value.includes("/:"),
  ipv6: (value) => !/:::|[A-F]/.test(value),
  ip: (value) => !/:::|[A-F]/.test(value),
  date: isText,
  "before:other": isText,
  "before_or_equal:other": isText,
};

function agree(dialect, rules, values, original) {
  const form = compile({ field: rules }, { dialect });
  const sameVerdict = (field) => {
    const data = { field, other: "2020-07-15" };
    expect(form.validate(data).valid).toBe(original(data));
  };
  fc.assert(fc.property(values, sameVerdict), { numRuns: 400 });
}

test.each(
  `required accepted present min:3 max:3 size:3 between:2,4 numeric|min:3 integer|max:7 string array boolean numeric integer
  digits:4 digits_between:2,4 alpha alpha_num alpha_dash hex email url ipv4 ipv6 ip in:red,3 not_in:red,3 same:other
  different:other regex:/^a/i date after:other before:other after_or_equal:other before_or_equal:other required_with:other
  required_without:other required_if:other,2020-07-15 required_unless:other,x sometimes|required`.split(/\s+/),
)("%s agrees with validatorjs", (rules) => {
  const values = anyValues.filter(SOUND[rules] ?? (() => true));
  agree("validatorjs", rules, values, (data) => new Validator(data, { field: rules }).passes());
});

test.each(
  `required string array boolean integer numeric truthy falsy min:3 max:3 minLength:3 maxLength:3 in:red,3 notIn:red,3
  same:1 different:0 startsWith:a endsWith:m regexMatch:^[a-z]+$ json uuid email url date optional|email`.split(/\s+/),
)("%s agrees with Iodine", (written) => {
  const rules = written.split("|");
  // Iodine's URL pattern takes minutes on a long word, and its `json` passes null.
  const sound = { url: (value) => !/[\w-]{13}/.test(value), json: (value) => value !== null };
  agree(
    "iodine",
    rules,
    anyValues.filter(sound[written] ?? (() => true)),
    ({ field }) => new Iodine().assert(field, rules).valid,
  );
});
