export const MAX_FILE_MEGABYTES = 5;
export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;
export const MAX_PROFILES = 2000;
export const MAX_FIELDS = 500;
export const MAX_NOTE_LENGTH = 500;
export const MAX_NESTING = 32;
/** More would bury the first ones, which are often the cause of the rest. */
export const MAX_PROBLEMS = 20;
