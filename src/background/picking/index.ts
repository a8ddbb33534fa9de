import type { Feature } from "../feature.ts";

export const picking: Feature = {};
