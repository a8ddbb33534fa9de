import type { Feature } from "../feature.ts";

export const storing: Feature = {};
