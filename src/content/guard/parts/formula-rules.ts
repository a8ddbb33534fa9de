import { formulas } from "../../../rules/catalog/formulas.ts";
import { offerPart } from "../parts.ts";

offerPart("formulaRules", formulas);
