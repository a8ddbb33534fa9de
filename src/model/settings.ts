/** Hides one finding, or without a fingerprint a whole check, on one host. */
export interface Ignore {
  host: string;
  check: string;
  fingerprint?: string;
  /** The page and form of that finding. Without it, the fingerprint is hidden on the whole host. */
  place?: string;
}

export interface Settings {
  sounds: boolean;
  speech: boolean;
  autoScan: boolean;
  disabledChecks: string[];
}

export const DEFAULT_SETTINGS: Settings = { sounds: false, speech: false, autoScan: false, disabledChecks: [] };
