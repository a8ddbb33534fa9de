import type { ChildFrame, FrameDescription } from "../model/scan.ts";
import { attribute, tagOf } from "./access.ts";
import { PathFinder } from "./path.ts";
import { deepElements } from "./shadow.ts";

export const FRAME_TAG = /^(?:iframe|frame|object)$/;

type FrameElement = HTMLIFrameElement | HTMLObjectElement;

function framesOf(parent: Window): (Window | undefined)[] {
  return Array.from({ length: parent.length }, (_, index) => parent[index]);
}

function positionOf(frame: Window): number[] {
  return frame.parent === frame ? [] : [...positionOf(frame.parent), framesOf(frame.parent).indexOf(frame)];
}

function describeChild(element: FrameElement, paths: PathFinder, siblings: (Window | undefined)[]): ChildFrame {
  const url = element.hasAttribute("srcdoc") ? "about:srcdoc" : "src" in element ? element.src : element.data;
  const { getFrameId } = chrome.runtime as { getFrameId?: (frame: Element) => number };
  return {
    url,
    name: element.name,
    size: `${element.clientWidth}x${element.clientHeight}`,
    timeOrigin: element.contentDocument?.defaultView?.performance.timeOrigin,
    path: paths.pathOf(element),
    index: siblings.indexOf(element.contentWindow as Window),
    frameId: getFrameId?.(element),
    // Names and ids of frames are often made up afresh on each load.
    identity: attribute(element, "title") || (URL.parse(url)?.pathname ?? ""),
  };
}

/** Where this frame stands and which frames it holds, found without posting anything that a page could hear. */
export function describeFrame(): FrameDescription {
  const paths = new PathFinder();
  const siblings = framesOf(window);
  const elements = [...deepElements(document)].filter(
    (element): element is FrameElement =>
      FRAME_TAG.test(tagOf(element)) && Boolean((element as FrameElement).contentWindow),
  );
  return {
    url: location.href,
    name: window.name,
    size: `${innerWidth}x${innerHeight}`,
    timeOrigin: performance.timeOrigin,
    position: positionOf(window),
    children: elements.map((element) => describeChild(element, paths, siblings)),
  };
}
