// Runs only where every page is to be scanned. It asks for a scan whenever the number of fields has changed.
import { exposeFrameApi, frameApi } from "../../platform/frame-api.ts";
import { send } from "../../platform/send.ts";

const API = "arrivals";
const FIELDS = "input,select,textarea,[role=textbox],[role=combobox],iframe,frame";
// Applications draw their forms a moment after they have loaded.
const FIRST_LOOK_MS = 1000;
const LATER_LOOK_MS = 3000;

let counted: number | undefined;

/** A component may keep its fields in a shadow root. */
function hasComponents(): boolean {
  return Array.prototype.some.call(document.getElementsByTagName("*"), ({ localName }) => `${localName}`.includes("-"));
}

async function look(): Promise<void> {
  const count = document.querySelectorAll(FIELDS).length;
  const changed = counted === undefined ? count > 0 || hasComponents() : count !== counted;
  counted = count;
  if (!changed || (await send("fieldsChanged").catch(() => false)))
    changes.observe(document, { childList: true, subtree: true });
}

function lookIn(ms: number): void {
  changes.disconnect();
  setTimeout(() => requestIdleCallback(() => void look(), { timeout: 10_000 }), ms);
}

const changes = new MutationObserver(() => lookIn(LATER_LOOK_MS));

function restart(): void {
  counted = undefined;
  lookIn(FIRST_LOOK_MS);
}

// A second injection, as after a change of route, hands over to the first.
exposeFrameApi(API, { restart });
frameApi<{ restart(): void }>(API)?.restart();
