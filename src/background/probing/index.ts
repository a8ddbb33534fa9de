import type { Feature } from "../feature.ts";

export const probing: Feature = {};
