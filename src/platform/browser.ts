// For the background and Formproof's own pages. Content scripts use `chrome` directly, to stay small.
export { default as browser } from "webextension-polyfill";
