import { expect, test } from "vitest";
import { shortened } from "../../src/model/text.ts";

test.each([
  ["abc", "abc"],
  ["abcd", "abc…"],
  ["a😀b", "a😀…"],
  ["ab😀", "ab…"],
])("%s is shortened to three units as %s", (text, expected) => expect(shortened(text, 3)).toBe(expected));
