import type { Feature } from "../feature.ts";

export const guarding: Feature = {};
