/** A layer above the whole page that takes no room and no clicks. */
export interface Layer {
  /** Adds a box. Styles are set through the CSSOM, which no Content Security Policy restricts. */
  add(part: string, style: string): HTMLElement;
  remove(): void;
}

const HOST_STYLE = "all: initial; position: fixed; inset: 0; display: block; pointer-events: none; z-index: 2147483647";

export function openLayer(name: string): Layer {
  const host = document.createElement("div");
  host.dataset.formproof = name;
  host.style.cssText = `${HOST_STYLE.replaceAll(";", " !important;")} !important`;
  const root = host.attachShadow({ mode: "open" });
  // A page may dim the backdrop of everything in the top layer, so the popover is inside, beyond its styles.
  const surface = document.createElement("div");
  surface.popover = "manual";
  surface.style.cssText = HOST_STYLE;
  root.append(surface);
  document.documentElement.append(host);
  surface.showPopover();
  return {
    add(part, style): HTMLElement {
      const box = document.createElement("div");
      box.dataset.part = part;
      box.style.cssText = `position: absolute; box-sizing: border-box; ${style}`;
      surface.append(box);
      return box;
    },
    remove: () => host.remove(),
  };
}
