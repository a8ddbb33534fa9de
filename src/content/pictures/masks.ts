// A mask moves with its element, so a value stays hidden though the page shifts. Set by an animation, it changes no markup.

const SOLID = "linear-gradient(#000, #000)";

/** Leaves the border, which often shows a field's error state. */
const BORDER_ONLY: Keyframe = {
  maskImage: `${SOLID}, ${SOLID}`,
  maskClip: "padding-box, border-box",
  maskComposite: "exclude",
};
const NOTHING: Keyframe = { maskImage: "linear-gradient(transparent, transparent)" };

/** Hides what the element shows until the animation is cancelled. */
export function mask(element: Element, keepBorder: boolean): Animation {
  const look = keepBorder ? BORDER_ONLY : NOTHING;
  return Element.prototype.animate.call(element, [look, look], { fill: "forwards" });
}
