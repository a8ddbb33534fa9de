export type JsonPath = (string | number)[];

/** Something wrong with a profile or its file. */
export interface Problem {
  /** The cause and what to do about it, without the place. */
  message: string;
  path: JsonPath;
  line?: number;
  column?: number;
}

/** Only a browser can tell. Without one, selectors are not checked. */
export type IsSelector = (selector: string) => boolean;
