import { browser } from "../../platform/browser.ts";
import type { Feature } from "../feature.ts";
import { draftForms, draftPicked } from "./drafts.ts";
import { clearOutlines, highlight } from "./highlight.ts";
import { addMenuItem, onMenuClick } from "./menu.ts";
import { endPicking, forgetTab, startPicking } from "./session.ts";

export const picking: Feature = {
  page: {
    highlight: ({ tabId, paths }) => highlight(tabId, paths),
    draftForms: ({ tabId }) => draftForms(tabId),
    draftPicked: ({ tabId, frameId }) => draftPicked(tabId, frameId),
    startPicking: ({ tabId }) => startPicking(tabId),
  },
  content: {
    endPicking: ({ picked }, sender) => endPicking(sender, picked === true),
    clearOutlines: (_payload, { tabId }) => clearOutlines(tabId),
  },
  listen(): void {
    browser.runtime.onInstalled.addListener(addMenuItem);
    browser.runtime.onStartup.addListener(addMenuItem);
    chrome.contextMenus.onClicked.addListener(onMenuClick);
    browser.tabs.onRemoved.addListener(forgetTab);
  },
};
