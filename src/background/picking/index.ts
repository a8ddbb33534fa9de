import { browser } from "../../platform/browser.ts";
import type { Feature } from "../feature.ts";
import { draftForms, draftPicked } from "./drafts.ts";
import { confirmAccess, endPicking, testForm, turnOn, watchSave } from "./guiding.ts";
import { clearOutlines, highlight } from "./highlight.ts";
import { forgetPlans, keepPlan, keptPlans } from "./kept.ts";
import { addMenuItem, onMenuClick } from "./menu.ts";
import { forgetTab, startPicking } from "./session.ts";

export const picking: Feature = {
  page: {
    highlight: ({ tabId, paths }) => highlight(tabId, paths),
    draftForms: ({ tabId, only }) => draftForms(tabId, only),
    keepPlan: ({ tabId, plan }) => keepPlan(tabId, plan),
    hasKeptPlan: async ({ tabId }) => (await keptPlans(tabId)).length > 0,
    watchSave: ({ tabId, ...draft }) => watchSave(tabId, draft),
    testForm: ({ tabId, form }) => testForm(tabId, form),
    turnOn,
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
    browser.tabs.onRemoved.addListener(forgetPlans);
    browser.permissions.onAdded.addListener(confirmAccess);
  },
};
