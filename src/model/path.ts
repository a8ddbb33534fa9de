/** One CSS selector for each frame or shadow host on the way, then one for the element. */
export type Path = string[];
