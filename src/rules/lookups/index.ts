import type { Lookups } from "./api.ts";
import { earlierRow } from "./earlier-row.ts";
import { inList } from "./in-list.ts";

export const lookups: Lookups = { inList, earlierRow };
