import { auditing } from "./auditing/index.ts";
import { guarding } from "./guarding/index.ts";
import { picking } from "./picking/index.ts";
import { probing } from "./probing/index.ts";
import { routeRequests } from "./router.ts";
import { storing } from "./storing/index.ts";

const features = [storing, auditing, guarding, picking, probing];

routeRequests(features);
for (const feature of features) feature.listen?.();
