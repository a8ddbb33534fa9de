import { auditing } from "./auditing/index.ts";
import { badging } from "./badge.ts";
import { flows } from "./flows/index.ts";
import { following } from "./following/index.ts";
import { guarding } from "./guarding/index.ts";
import { picking } from "./picking/index.ts";
import { probing } from "./probing/index.ts";
import { routeRequests } from "./router.ts";
import { storing } from "./storing/index.ts";
import { welcoming } from "./welcome.ts";

const features = [storing, auditing, flows, guarding, following, picking, probing, badging, welcoming];

routeRequests(features);
for (const feature of features) feature.listen?.();
