import { ALL_SITES } from "../../platform/access.ts";
import { browser } from "../../platform/browser.ts";
import { t } from "../../platform/i18n.ts";
import { changeSession, openWindow, picker } from "./session.ts";

const ITEM = "add-rule";

export async function addMenuItem(): Promise<void> {
  await browser.contextMenus.removeAll();
  chrome.contextMenus.create(
    // Browsers offer a menu of its own only on a field that takes text.
    { id: ITEM, title: t("picker_menu"), contexts: ["editable"], documentUrlPatterns: ALL_SITES },
    // An update that is installed as the browser starts adds it twice.
    () => void chrome.runtime.lastError,
  );
}

/** Opening the menu gave the field the focus, which is how the window finds it. */
export async function onMenuClick(click: chrome.contextMenus.OnClickData, tab?: chrome.tabs.Tab): Promise<void> {
  if (click.menuItemId !== ITEM || tab?.id === undefined) return;
  const { frameId = 0, frameUrl = click.pageUrl } = click;
  await changeSession(tab.id, { frameUrl });
  // This fails in a frame that needs access, which the window then asks for.
  await picker.call({ tabId: tab.id, frameIds: [frameId] }, "forget").catch(() => undefined);
  await openWindow(tab.id, `picked=${frameId}`);
}
