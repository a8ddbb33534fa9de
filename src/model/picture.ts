import type { Path } from "./path.ts";
import type { FrameDescription } from "./scan.ts";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a frame does for pictures. Paths are within the frame, and boxes are in its viewport. */
export interface PictureApi {
  /** Its place among the frames, and the values that its fields hold, so that other frames can cover their echoes. */
  survey(): { frame: FrameDescription; values: string[] };
  /** Scrolls to the element, and answers whether it is shown. */
  reveal(path: Path): boolean;
  /** Covers every value, and every frame but those in `frames`. Gives the boxes of those frames and of `outline`. */
  cover(request: {
    values: string[];
    frames: Path[];
    outline?: Path;
  }): Promise<{ frames: (Box | null)[]; outline?: Box }>;
  /** Takes the covers away and scrolls back. */
  restore(): void;
}
