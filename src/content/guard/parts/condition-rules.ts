import { conditions } from "../../../rules/catalog/conditions.ts";
import { offerPart } from "../parts.ts";

offerPart("conditionRules", conditions);
