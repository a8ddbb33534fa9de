import type { SaveRoute } from "../../page/save-route.ts";
import { frameApi } from "../../platform/frame-api.ts";
import { t } from "../../platform/i18n.ts";
import { GUARD_API, type GuardApi } from "../guard/api.ts";
import { openLayer } from "../highlight/layer.ts";
import { Banner } from "./banner.ts";
import { catchSaves } from "./save-catcher.ts";

/** Waits for the person to save, and lets nothing be saved. `finish` gets null if they leave. Returns a function that ends it. */
export function startShowing(finish: (route: SaveRoute | null) => void): () => void {
  const afterwards = frameApi<GuardApi>(GUARD_API)?.suspend();
  const layer = openLayer("picker");
  const banner = window === top ? new Banner(layer, t("picker_showPrompt"), t("picker_showHint")) : undefined;
  const release = catchSaves({ banner, onSave: finish, onLeave: () => finish(null), afterwards });
  return () => {
    release();
    layer.remove();
  };
}
