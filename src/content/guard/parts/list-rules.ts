import { lists } from "../../../rules/catalog/lists.ts";
import { unique } from "../../../rules/catalog/unique.ts";
import { offerPart } from "../parts.ts";

offerPart("listRules", [...lists, unique]);
