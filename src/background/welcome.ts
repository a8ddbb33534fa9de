import { browser } from "../platform/browser.ts";
import type { Feature } from "./feature.ts";

export const welcoming: Feature = {
  listen(): void {
    browser.runtime.onInstalled.addListener(({ reason }) => {
      const { host_permissions: builtIn = [], options_ui: options } = browser.runtime.getManifest();
      // Only the command's copy has access built in, and nobody is there to be welcomed.
      if (reason !== "install" || builtIn.length > 0) return;
      void browser.tabs.create({ url: browser.runtime.getURL(`${options?.page}#/welcome`) });
    });
  },
};
