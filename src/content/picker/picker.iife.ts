import { deepActiveElement } from "../../dom/shadow.ts";
import { PICKER_API, type PickerApi } from "../../model/pointing.ts";
import { exposeFrameApi } from "../../platform/frame-api.ts";
import { send } from "../../platform/send.ts";
import { draftAround, draftForms } from "./drafting/forms.ts";
import { startSession } from "./session.ts";

let stopSession: (() => void) | undefined;
let picked: Element | null = null;

function stop(): void {
  stopSession?.();
  stopSession = undefined;
}

function finish(element: Element | null): void {
  picked = element;
  stop();
  if (chrome.runtime?.id) void send("endPicking", { picked: element !== null }).catch(() => undefined);
}

exposeFrameApi<PickerApi>(PICKER_API, {
  start() {
    stop();
    stopSession = startSession(finish);
  },
  stop,
  forget() {
    picked = null;
  },
  draftForms,
  draftPicked() {
    picked ??= deepActiveElement();
    return picked?.isConnected ? draftAround(picked) : null;
  },
});
