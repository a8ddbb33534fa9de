import fc from "fast-check";
import { expect, test } from "vitest";
import { isAmong, shortcutOf } from "../../../src/meaning/shortcuts.ts";
import { parseProfiles } from "../../../src/profiles/file.ts";
import { isShortcut, nearestShortcut } from "../../../src/profiles/shortcuts.ts";

const fileWith = (form) =>
  JSON.stringify({ formproof: 1, profiles: [{ name: "p", sites: ["*"], forms: [{ fields: {}, ...form }] }] }, null, 1);

test.each(["F9", "Ctrl+Shift+S", "shift + ctrl + s", "Cmd+Enter", "Alt+1", "Ctrl++", "Enter", "Ctrl+Space"])(
  "%s is a shortcut",
  (key) => {
    expect(parseProfiles(fileWith({ keys: [key] }))[0].forms[0].keys).toEqual([key]);
  },
);

test.each([
  ["Ctlr+S", "Ctrl+S"],
  ["Ctrl-S", "Ctrl+S"],
  ["Strg+S", "Ctrl+S"],
  ["⌘S", "Ctrl+S"],
  ["Ctrl+Entr", "Ctrl+Enter"],
  ["Ctrl+Return", "Ctrl+Enter"],
  ["Ctrl+Ctrl+S", "Ctrl+S"],
  ["S", "Ctrl+S"],
  ["Shift+S", "Ctrl+Shift+S"],
])("%s is refused with its place, and %s suggested", (key, suggestion) => {
  const read = () => parseProfiles(fileWith({ keys: ["F9", key] }));
  expect(read).toThrow(`Did you mean "${suggestion}"?`);
  expect(read).toThrow(/line \d+, column \d+; profiles\[0\]\.forms\[0\]\.keys\[1\]/);
});

test("a modifier alone is refused with an example", () => {
  expect(() => parseProfiles(fileWith({ keys: ["Ctrl+"] }))).toThrow("Write it like Ctrl+S");
});

test.each([
  [{ key: ["F9"] }, '"keys"'],
  [{ changedonly: true }, '"changedOnly"'],
  [{ fields: { a: { rules: [], remeber: true } } }, '"remember"'],
  [{ fields: { a: { rules: [], read: "txt" } } }, '"text"'],
])("%j is refused, and %s suggested", (form, suggestion) => {
  expect(() => parseProfiles(fileWith(form))).toThrow(`Did you mean ${suggestion}?`);
});

test("whatever is suggested is a shortcut", () => {
  const part = fc.oneof(
    fc.constantFrom("ctrl", "Shft", "alt", "+", "-", " ", "F", "12", "enter", "s"),
    fc.string({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 6 }), (parts) => {
      expect(isShortcut(nearestShortcut(parts.join("")) ?? "F9")).toBe(true);
    }),
  );
});

test.each([
  [{ key: "s", code: "KeyS", metaKey: true }, "Ctrl+S"],
  [{ key: "ы", code: "KeyS", ctrlKey: true }, "Ctrl+S"],
  [{ key: "s", code: "Semicolon", ctrlKey: true }, "Ctrl+S"],
  [{ key: "ß", code: "KeyS", altKey: true }, "Alt+S"],
  [{ key: "!", code: "Digit1", ctrlKey: true, shiftKey: true }, "Shift+Ctrl+1"],
  [{ key: "Enter", code: "NumpadEnter", ctrlKey: true }, "Ctrl+Enter"],
  [{ key: " ", code: "Space", ctrlKey: true }, "Ctrl+Space"],
])("the stroke %j is %s", (stroke, written) => {
  expect([isAmong(shortcutOf(stroke), [written]), isAmong(shortcutOf(stroke), ["Ctrl+Alt+S"])]).toEqual([true, false]);
});
