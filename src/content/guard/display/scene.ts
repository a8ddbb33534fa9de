import { boxOf, queryAll, type Root, tagOf } from "../../../dom/access.ts";
import { isRendered } from "../../../dom/rendered.ts";
import { shadowRootOf } from "../../../dom/shadow.ts";
import { type Box, overlap, type Scene } from "./placement.ts";

const ROLES = "button link checkbox radio switch combobox listbox option textbox slider spinbutton tab menuitem";
const CONTROLS = [
  "input, select, textarea, button, a[href], summary, iframe, [contenteditable], [onclick], [tabindex='0']:not(main)",
  ...ROLES.split(" ").map((role) => `[role=${role}]`),
].join();
const TEXTS = "label, legend, p, small, th, dt, h1, h2, h3, h4, [role=alert]";

function viewport(): Box {
  const { offsetLeft = 0, offsetTop = 0, width = innerWidth, height = innerHeight } = visualViewport ?? {};
  return { x: offsetLeft, y: offsetTop, width, height };
}

/** A label's box spans the whole row, though its words may not. */
export function wordsOf(element: Element): Box[] {
  const range = new Range();
  range.selectNodeContents(element);
  return [...range.getClientRects()];
}

/** What shows of `scope`, with the insides of its web components. */
export function surveyScene(
  scope: Root | Element,
  scene: Scene = { view: viewport(), controls: [], texts: [] },
): Scene {
  const isShowing = (element: Element, box: Box): boolean => overlap(box, scene.view) > 4 && isRendered(element);
  for (const control of queryAll(scope, CONTROLS)) {
    const box = boxOf(control);
    // Scrolling panes are made focusable too.
    const isPane = box.width * box.height > (scene.view.width * scene.view.height) / 2;
    if (!isPane && isShowing(control, box)) scene.controls.push(box);
  }
  for (const text of queryAll(scope, TEXTS)) if (isShowing(text, boxOf(text))) scene.texts.push(...wordsOf(text));
  for (const host of queryAll(scope, "*")) {
    const root = tagOf(host).includes("-") && shadowRootOf(host);
    if (root) surveyScene(root, scene);
  }
  return scene;
}
