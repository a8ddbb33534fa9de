export interface NumberFormat {
  /** Rewrites a number with a point and no group marks; undefined if the text is no number in this format. */
  read(text: string): string | undefined;
  /** Writes a plain number with this format's decimal mark and no group marks. */
  write(plain: string): string;
  readonly example: string;
  readonly group?: string;
  /** Set for a `duration`: the whole minutes of a text such as `1:20`, which no decimal number of hours equals. */
  minutes?(text: string): number | undefined;
}

const PLAIN = /^-?(?:\d+(?:\.\d+)?|\.\d+)$/;

export const PLAIN_NUMBERS: NumberFormat = {
  read: (text) => (PLAIN.test(text) ? text : undefined),
  write: (plain) => plain,
  example: "1234.5",
};
