/** A field that a rule could name, as a person knows it. It holds no value. */
export interface KnownField {
  key: string;
  title: string;
  /** The options of a list or a group of boxes. */
  choices?: { value: string; text: string }[] | undefined;
  /** What its own `in` rule lists, which stands for its options where the page is not at hand. */
  allowed?: string[] | undefined;
}
