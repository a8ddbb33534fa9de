import type { Feature } from "../feature.ts";

export const auditing: Feature = {};
