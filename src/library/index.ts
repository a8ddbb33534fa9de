export type { Profile } from "../model/profile.ts";
