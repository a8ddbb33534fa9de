import { matching } from "./builders.ts";
import { say, sayExample } from "./wording.ts";

/** Rules and messages that several dialects have, under various names. Their letters are ASCII. */
export const LETTERS = matching(/^[a-z]+$/i, say("dialect_letters"));
export const LETTERS_DIGITS = matching(/^[a-z\d]+$/i, say("dialect_lettersDigits"));
export const LETTERS_DIGITS_DASHES = matching(/^[\w-]+$/, say("dialect_lettersDigitsDashes"));

export const NUMBER_MESSAGE = sayExample("rule_numeric", "1250.5");
