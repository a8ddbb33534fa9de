import type { FieldSpec, Profile } from "../../model/profile.ts";
import type { Translate } from "../../model/text.ts";

export const STARTER_IDS = ["signup", "address", "payment", "invoice"] as const;
export type StarterId = (typeof STARTER_IDS)[number];

const PERSON = {
  rules: "required|person_name",
  examples: { valid: ["Siobhán O’Brien", "山田 太郎"], invalid: ["", "R2-D2"] },
};

/** They turn away only what is wrong in any country. A field's label is the text `options_starterField_KEY`. */
const FIELDS: Record<StarterId, Record<string, FieldSpec>> = {
  signup: {
    name: PERSON,
    email: {
      rules: "required|email",
      examples: { valid: ["ana+news@example.com"], invalid: ["ana@example", "ana.example.com"] },
    },
    password: {
      rules: "required|min_length:12",
      // A sign-in form has a password too, but no second one, and must take passwords that were chosen earlier.
      when: { confirmation: "present" },
      examples: { valid: ["correct horse battery"], invalid: ["hunter2"] },
    },
    confirmation: { rules: "same:password" },
  },
  address: {
    name: PERSON,
    street: { rules: "required|max_length:100", examples: { valid: ["221B Baker Street"], invalid: [" "] } },
    city: { rules: "required|max_length:60", examples: { valid: ["Saint-Étienne"], invalid: [""] } },
    postcode: {
      rules: "required|trimmed|ascii|length_between:3,10",
      examples: { valid: ["10115", "SW1A 1AA", "100-0001"], invalid: ["12", "10115 "] },
    },
    country: { rules: "required", examples: { valid: ["JP"], invalid: [""] } },
  },
  payment: {
    cardholder: PERSON,
    card: {
      rules: "required|credit_card",
      examples: { valid: ["4242 4242 4242 4242"], invalid: ["4242 4242 4242 4241"] },
    },
    expiry: {
      rules: ["required", "regex:^(0[1-9]|1[0-2]) ?/ ?(20)?\\d\\d$"],
      examples: { valid: ["09/31", "12 / 2031"], invalid: ["13/31", "0931"] },
    },
    cvc: {
      rules: "required|digits_only|length_between:3,4",
      examples: { valid: ["007", "1234"], invalid: ["12", "12a"] },
    },
  },
  invoice: {
    number: {
      rules: "required|trimmed|max_length:35",
      examples: { valid: ["2025-0042"], invalid: ["", "2025-0042 "] },
    },
    issued: {
      rules: "required|date|before_or_equal:today",
      examples: { valid: ["2025-02-28"], invalid: ["2025-02-30"] },
    },
    due: { rules: "date|after_or_equal:issued", examples: { valid: ["", "2025-03-31"], invalid: ["2025-04-31"] } },
    amount: {
      rules: "required|numeric|greater_than:0|max_decimals:2",
      examples: { valid: ["1250.50"], invalid: ["0", "12.345"] },
    },
    iban: {
      rules: "iban",
      examples: { valid: ["DE89 3704 0044 0532 0130 00"], invalid: ["DE89 3704 0044 0532 0130 01"] },
    },
  },
};

/** It has no sites yet: those are for the user to enter. */
export function starterProfile(id: StarterId, translate: Translate): Profile {
  const fields = Object.entries(FIELDS[id]).map(([key, spec]): [string, FieldSpec] => {
    const wording = key === "expiry" && { messages: { regex: translate("options_starterExpiryMessage") } };
    return [key, { label: translate(`options_starterField_${key}`), ...spec, ...wording }];
  });
  return { name: translate(`options_starter_${id}`), sites: [], forms: [{ fields: Object.fromEntries(fields) }] };
}
