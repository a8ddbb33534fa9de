import type { DialectName } from "../model/profile.ts";
import type { Dialect } from "../rules/dialect.ts";
import { formproof } from "./formproof.ts";
import { iodine } from "./iodine/index.ts";
import { jsValidator } from "./js-validator/index.ts";
import { regulate } from "./regulate.ts";
import { valform } from "./valform/index.ts";
import { validateJs } from "./validate-js.ts";
import { validatorCoffee } from "./validator-coffee.ts";
import { validatorjs } from "./validatorjs/index.ts";

export const DIALECTS: Record<DialectName, Dialect> = {
  formproof,
  validatorjs,
  iodine,
  "validate-js": validateJs,
  valform,
  regulate,
  "validator-coffee": validatorCoffee,
  "js-validator": jsValidator,
};
