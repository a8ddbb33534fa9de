import type { Path } from "./path.ts";
import type { FrameDescription } from "./scan.ts";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Survey {
  frame: FrameDescription;
  /** What its fields hold, so that other frames can cover the echoes. */
  values: string[];
}

/** The boxes of the frames and of the element that were asked for, in the frame's viewport. */
export interface Covered {
  frames: (Box | null)[];
  outline?: Box;
  view: Box;
}

export const PICTURE_API = "pictures";

/** What a frame does for pictures. Paths are within the frame. */
export interface PictureApi {
  /** Comes first, and notes how far everything is scrolled. */
  survey(): Survey;
  /** Scrolls to the element, and answers whether it is shown. */
  reveal(path: Path): boolean;
  /** Covers every value, and every frame but those in `frames`, which cover their own. */
  cover(request: { values: string[]; frames: Path[]; outline?: Path }): Promise<Covered>;
  /** Whether nothing was typed or scrolled, and no field came, since `cover`. */
  hasHeld(): boolean;
  /** Takes the covers away and scrolls back. */
  restore(): void;
}
