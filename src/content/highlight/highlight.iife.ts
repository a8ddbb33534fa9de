import { resolvePath } from "../../dom/path.ts";
import type { Path } from "../../model/path.ts";
import { HIGHLIGHT_API, type HighlightApi } from "../../model/pointing.ts";
import { faceOf, isShowing } from "../../page/face.ts";
import { exposeFrameApi } from "../../platform/frame-api.ts";
import { send } from "../../platform/send.ts";
import { openLayer } from "./layer.ts";
import { Outlines } from "./outlines.ts";

let shown: AbortController | undefined;

function visibleElement(path: Path): Element[] {
  const element = resolvePath(path);
  return element && isShowing(element) ? [faceOf(element)] : [];
}

/** The outlines outlast the popup, which may cover them. Using the page takes them away, in every frame. */
function clearOnUse(event: Event): void {
  if (!event.isTrusted || (event instanceof KeyboardEvent && event.key !== "Escape")) return;
  shown?.abort();
  if (chrome.runtime?.id) void send("clearOutlines").catch(() => undefined);
}

function outline(paths: Path[], scroll: boolean): number {
  shown?.abort();
  const elements = paths.flatMap(visibleElement);
  const [first] = elements;
  if (!first) return 0;
  if (scroll) Element.prototype.scrollIntoView.call(first, { block: "center", inline: "nearest", behavior: "instant" });

  const layer = openLayer("highlight");
  const outlines = new Outlines(layer);
  outlines.show(elements);
  shown = new AbortController();
  const { signal } = shown;
  signal.addEventListener("abort", () => {
    outlines.show([]);
    layer.remove();
  });
  for (const type of ["click", "input", "keydown"]) addEventListener(type, clearOnUse, { capture: true, signal });
  return elements.length;
}

exposeFrameApi<HighlightApi>(HIGHLIGHT_API, { outline });
