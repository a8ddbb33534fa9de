import { browser } from "../../platform/browser.ts";
import type { Feature } from "../feature.ts";
import { takePictures } from "./pictures.ts";
import { keepAttempt, unwatchFlow, watchFlow, watchNextPage } from "./watching.ts";

export const flows: Feature = {
  page: {
    watchFlow: ({ tabId, unattended }) => watchFlow(tabId, unattended),
    unwatchFlow: ({ tabId }) => unwatchFlow(tabId),
    takePictures: ({ tabId, paths, values }) => takePictures(tabId, paths, values),
  },
  content: {
    saveAttempted: (attempt, { tabId, frameId }) => keepAttempt(tabId, { frameId, attempt }),
    saveAnswered: (_, { tabId }) => keepAttempt(tabId, undefined),
    flowAbandoned: (_, { tabId }) => unwatchFlow(tabId),
  },
  listen(): void {
    browser.tabs.onUpdated.addListener((tabId, { status }) => void (status && watchNextPage(tabId)));
    browser.tabs.onRemoved.addListener((tabId) => void unwatchFlow(tabId));
  },
};
