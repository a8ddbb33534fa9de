// biome-ignore lint/complexity/noBannedTypes: none yet
export type PickerPageRequests = {};

// biome-ignore lint/complexity/noBannedTypes: none yet
export type PickerContentRequests = {};
